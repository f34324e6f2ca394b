package dev.aevum.runner.goal;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.history.Change;
import dev.aevum.runner.history.History;
import dev.aevum.runner.history.HistoryDifference;
import dev.aevum.runner.option.FormatOption;
import dev.aevum.runner.option.GivenOption;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.time.Span;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints how the history of a goal differs between two versions of a program. */
public final class DiffCommand extends HistoryCommand {

  @Mixin private FormatOption format = new FormatOption();

  @Option(
      names = "--key",
      paramLabel = "VARIABLES",
      description =
          "What an answer is about, as Who,Region. The default is every variable but the last.")
  private @Nullable String keyNames;

  private List<String> facts = List.of();
  private boolean windowed;
  private @Nullable History asked;

  /** Compares two versions, and gives the exit status. */
  public int compare(Version before, Version after, Terminal terminal) {
    Version finer = CommonTimeline.finer(before, after);
    EngineSession session = new EngineSession(finer.program());
    History frame = blank(session);
    List<String> key = key(GoalWarnings.readQuietly(session, question.text()).shownNames());
    facts = factsFor(before, after, terminal);
    History was = history(before, finer, frame, terminal);
    facts = factsFor(after, before, terminal);
    History is = history(after, finer, was, terminal);
    // A change may add or drop a unit, so only what is a slip in both versions is one.
    List<String> slips = slips(before);
    slips.retainAll(slips(after));
    slips.forEach(terminal::warn);
    if (was.answers().isEmpty() && is.answers().isEmpty()) {
      terminal.warn("the goal has no answer in either version");
    }
    List<Change> changes = HistoryDifference.between(was, is, key);
    try {
      if (format.isJson()) {
        changes.forEach(change -> terminal.out().print(change.json(is.timeline()) + "\n"));
      } else {
        ChangeText.print(changes, is, terminal.out());
      }
    } finally {
      // The history keeps the points of a dense timeline valid.
      Reference.reachabilityFence(is);
    }
    return changes.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.NO_ANSWER;
  }

  /** A change may add or drop an input, so a fact that only the other version takes is left out. */
  private List<String> factsFor(Version version, Version other, Terminal terminal) {
    List<String> taken = new ArrayList<>();
    for (String fact : given.facts()) {
      if (!takes(version, fact) && takes(other, fact)) {
        terminal.warn(version.name() + " has no input for --given " + fact);
      } else {
        taken.add(fact);
      }
    }
    return taken;
  }

  private static boolean takes(Version version, String fact) {
    return GivenOption.isInput(new EngineSession(version.program()), fact);
  }

  @Override
  void supplyFacts(EngineSession session) {
    facts.forEach(fact -> GivenOption.supply(session, fact));
  }

  @Override
  void reviewFacts(GoalWarnings warnings) {
    // They are reviewed with the goal, once for both versions.
  }

  private List<String> slips(Version version) {
    List<String> texts = new ArrayList<>(given.facts());
    texts.add(question.text());
    EngineSession session = new EngineSession(version.program());
    List<String> slips = new ArrayList<>();
    texts.forEach(text -> slips.addAll(TypedGoal.slips(session, text)));
    return slips;
  }

  private List<String> key(List<String> variables) {
    if (keyNames == null) {
      return variables.subList(0, Math.max(0, variables.size() - 1));
    }
    List<String> key =
        Stream.of(keyNames.split(",")).map(String::strip).filter(name -> !name.isEmpty()).toList();
    for (String name : key) {
      if (!variables.contains(name)) {
        throw CommandFailure.badInput(
            "--key: answers have no variable "
                + name
                + (variables.isEmpty() ? "" : "; they have " + String.join(", ", variables)));
      }
    }
    return key;
  }

  /** A version's history, on the timeline and within the window of a frame. */
  private History history(Version version, Version finer, History frame, Terminal terminal) {
    boolean shared = version.sharesTimelineWith(finer);
    windowed = shared || CommonTimeline.isCalendar(finer);
    History own = ask(version, terminal);
    boolean timeless = own.answers().values().stream().allMatch(List.of(Span.ALWAYS)::equals);
    if (!windowed && !timeless) {
      throw CommonTimeline.incomparable(version, finer);
    }
    try {
      History moved = own.movedTo(frame);
      if (!shared && !timeless) {
        terminal.warn(
            version.name()
                + " is on the "
                + version.timeline()
                + " timeline; its times are read on the "
                + finer.timeline()
                + " timeline of "
                + finer.name());
      }
      return moved;
    } catch (PrologError notAYear) {
      throw CommonTimeline.incomparable(version, finer);
    }
  }

  private History ask(Version version, Terminal terminal) {
    try {
      Path jar = version.jar();
      if (jar != null) {
        EngineSession session = new EngineSession(version.program());
        // Here the facts are only checked.
        supplyFacts(session);
        return new JarQuery(
                session,
                question.text(),
                GoalWarnings.readQuietly(session, question.text()),
                facts,
                window(session))
            .ask(jar, passedOn(), terminal);
      }
      asked = null;
      execute(version.program(), terminal);
      if (asked == null) {
        throw new CommandFailure(ExitStatus.ERROR, "the program halted");
      }
      return asked;
    } catch (CommandFailure failure) {
      throw new CommandFailure(failure.status(), version.name() + ": " + failure.getMessage());
    }
  }

  @Override
  int solve(EngineSession session, Terminal terminal) {
    asked = ask(session, GoalWarnings.readQuietly(session, question.text()), window(session));
    return ExitStatus.SUCCESS;
  }

  private History window(EngineSession session) {
    return windowed ? blank(session) : new History.Builder(session.timeline()).build(Span.ALWAYS);
  }

  private List<String> passedOn() {
    List<String> words = new ArrayList<>(options.arguments());
    if (store.place() != null) {
      words.add("--store=" + store.place());
    }
    return words;
  }
}
