package dev.aevum.cli.repl;

import dev.aevum.compiler.Options;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.KnownPredicates;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.goal.ExplainCommand;
import dev.aevum.runner.goal.TimelineCommand;
import dev.aevum.runner.option.OptionTimes;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads goals and commands, and does them, until the input ends. */
public final class TopLevel {

  private final BiFunction<List<String>, Options, Program> compiler;
  private final StoreOption store;
  private final Terminal terminal;
  private final Watch watch;
  private final Console console;
  private List<String> files;
  private @Nullable String at;
  private @Nullable Workspace workspace;
  private int worstStatus = ExitStatus.SUCCESS;

  private TopLevel(
      List<String> files,
      BiFunction<List<String>, Options, Program> compiler,
      RunOptions options,
      StoreOption store,
      Terminal terminal) {
    this.files = List.copyOf(files);
    this.compiler = compiler;
    this.store = store;
    this.terminal = terminal;
    at = options.at();
    watch = new Watch(options);
    console =
        terminal.hasPerson()
            ? new Screen(terminal.out(), () -> workspace().session(), watch::interrupt)
            : new Pipe(terminal);
  }

  /**
   * Runs a top level, and gives the exit status.
   *
   * @param compiler prints diagnostics, and throws a {@link CommandFailure} if any is an error
   */
  public static int run(
      List<String> files,
      BiFunction<List<String>, Options, Program> compiler,
      RunOptions options,
      StoreOption store,
      Terminal terminal) {
    TopLevel top = new TopLevel(files, compiler, options, store, terminal);
    try (Console console = top.console) {
      try {
        top.start();
        top.loop();
        return console.isInteractive() ? ExitStatus.SUCCESS : top.worstStatus;
      } catch (Halt halt) {
        return halt.status();
      } finally {
        if (top.workspace != null) {
          top.workspace.close();
        }
      }
    }
  }

  private Workspace workspace() {
    return Objects.requireNonNull(workspace);
  }

  private void start() {
    note("Aevum. Type a goal and a full stop, or :help.");
    EngineSession session;
    try {
      session = store.start(compiler.apply(files, Options.DEFAULT));
      OptionTimes.now(session, at);
    } catch (CommandFailure failure) {
      if (!console.isInteractive() || !isCompileError(failure)) {
        throw failure;
      }
      note("Nothing is loaded. Mend the files, and :reload.");
      session = new EngineSession(compiler.apply(List.of(), Options.DEFAULT));
    }
    workspace = new Workspace(session, console, watch, terminal.err());
    attempt(this::initialize);
  }

  private static boolean isCompileError(CommandFailure failure) {
    return "".equals(failure.getMessage());
  }

  private void initialize() {
    try {
      workspace().now(at);
    } catch (CommandFailure otherTimeline) {
      terminal.warn("now follows the clock, because " + at + " is not on this program's timeline");
      at = null;
    }
    workspace().initialize(at);
  }

  private void loop() {
    StringBuilder pending = new StringBuilder();
    for (String lines = console.readLines(); lines != null; lines = console.readLines()) {
      // A script may ask for more answers as a person would; it has had them all.
      if (pending.isEmpty() && lines.strip().equals(";")) {
        continue;
      }
      boolean mayEnd = pending.isEmpty() || lines.contains(".") || lines.contains("*/");
      pending.append(lines);
      while (mayEnd && !pending.isEmpty()) {
        int length = Statements.firstLength(pending.toString(), workspace().session());
        if (length == Statements.UNFINISHED) {
          break;
        }
        String statement = pending.substring(0, length).strip();
        pending.delete(0, length == Statements.EMPTY ? pending.length() : length);
        if (!statement.isEmpty()) {
          attempt(() -> perform(statement));
        }
      }
    }
    if (!pending.isEmpty()) {
      // As with query, the last goal needs no full stop.
      attempt(() -> perform(pending.toString().strip()));
    }
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (CommandFailure failure) {
      if (failure.status() == ExitStatus.SUCCESS) {
        // The reader of the output has gone.
        throw failure;
      }
      worstStatus = Math.max(worstStatus, failure.status());
      console.freshLine();
      if (!isCompileError(failure)) {
        terminal
            .err()
            .print("error: " + Terminal.printable(String.valueOf(failure.getMessage())) + "\n");
      }
    }
  }

  private void perform(String statement) {
    if (Statements.isCommand(statement)) {
      String[] parts = statement.replaceFirst("(?<!\\.)\\.$", "").split("\\s+", 2);
      command(ReplAction.named(parts[0]), parts.length > 1 ? parts[1].strip() : "");
      return;
    }
    TypedGoal goal = workspace().read(statement);
    if (!performHabit(goal.term().deref())) {
      workspace().ask(goal, at);
    }
  }

  /** Takes what other top levels are told as a command, unless the program gives it a meaning. */
  private boolean performHabit(Term goal) {
    if (!goal.isCallable() || new KnownPredicates(workspace().session()).has(Functor.of(goal))) {
      return false;
    }
    switch (Functor.of(goal).toString()) {
      case "make/0" -> command(ReplAction.RELOAD, "");
      case "help/0" -> command(ReplAction.HELP, "");
      case "consult/1" -> load(SourceNames.in(((Compound) goal).arg(0)));
      default -> {
        if (!(goal instanceof Cons)) {
          return false;
        }
        load(SourceNames.in(goal));
      }
    }
    return true;
  }

  private void command(ReplAction action, String argument) {
    if (!action.takesArguments() && !argument.isEmpty()) {
      throw CommandFailure.badInput(action.word() + " takes no argument");
    }
    switch (action) {
      case RELOAD -> replace(files);
      case LOAD -> load(SourceNames.in(argument));
      case NOW -> now(argument);
      case EXPLAIN -> explain(argument);
      case TIMELINE -> workspace().run(new TimelineCommand(), argument, at, terminal);
      case HELP -> print(ReplAction.help());
      case QUIT -> throw new Halt(console.isInteractive() ? ExitStatus.SUCCESS : worstStatus);
    }
  }

  /** Explaining needs a compilation of its own, so that other goals pay nothing for it. */
  private void explain(String goal) {
    EngineSession session = store.start(compiler.apply(files, Options.DEFAULT.explainable()));
    note("This is from the files alone, without what goals have asserted.");
    try (Workspace traced = new Workspace(session, console, watch, terminal.err())) {
      traced.initialize(at);
      traced.run(new ExplainCommand(), goal, at, terminal);
    }
  }

  private void load(List<String> names) {
    if (names.isEmpty()) {
      throw CommandFailure.badInput(":load needs the name of a file");
    }
    Set<String> all = new LinkedHashSet<>(files);
    for (String name : names) {
      all.add(SourceNames.completed(name));
    }
    replace(List.copyOf(all));
  }

  private void replace(List<String> sources) {
    EngineSession session;
    try {
      session = store.start(compiler.apply(sources, Options.DEFAULT));
    } catch (CommandFailure failure) {
      note("The program stays as it was.");
      throw failure;
    }
    attempt(workspace()::close);
    files = sources;
    workspace = new Workspace(session, console, watch, terminal.err());
    note(
        "Loaded "
            + (files.isEmpty() ? "no files" : Terminal.printable(String.join(", ", files)))
            + ". What goals had asserted is forgotten.");
    initialize();
  }

  private void now(String point) {
    String chosen = point.isEmpty() ? at : point.equals("clock") ? null : point;
    try {
      print("now is " + workspace().now(chosen) + (chosen == null ? ", by the clock\n" : "\n"));
    } catch (CommandFailure failure) {
      throw CommandFailure.badInput(
          String.valueOf(failure.getMessage()).replaceFirst("^--at", ":now"));
    }
    at = chosen;
  }

  private void print(String lines) {
    console.freshLine();
    terminal.out().print(lines);
    terminal.out().flush();
  }

  /** Says what only a person needs to be told. */
  private void note(String line) {
    if (console.isInteractive()) {
      terminal.err().print(line + "\n");
    }
  }
}
