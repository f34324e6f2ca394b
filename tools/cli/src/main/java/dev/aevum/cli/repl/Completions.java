package dev.aevum.cli.repl;

import dev.aevum.engine.syntax.AtomText;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.KnownPredicates;
import dev.aevum.runtime.term.Functor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** What Tab offers: commands, files after {@code :load}, and else predicates and units. */
final class Completions implements Completer {
  private final Supplier<EngineSession> session;

  Completions(Supplier<EngineSession> session) {
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (line.word().startsWith(":")) {
      for (ReplAction action : ReplAction.values()) {
        candidates.add(new Candidate(action.word()));
      }
    } else if (ReplAction.LOAD.starts(line.line())) {
      addFiles(line.word(), candidates);
    } else {
      addNames(line.word(), candidates);
    }
  }

  private void addNames(String prefix, List<Candidate> candidates) {
    // The whole library would bury the program's own predicates.
    List<Functor> functors = new KnownPredicates(session.get()).withUnits(!prefix.isEmpty());
    Map<String, TreeSet<Integer>> arities = new TreeMap<>();
    for (Functor functor : functors) {
      String name = functor.name.name;
      if (name.startsWith(prefix)
          && AtomText.quotedIfNeeded(name).equals(name)
          && !name.startsWith("$")) {
        arities.computeIfAbsent(name, unused -> new TreeSet<>()).add(functor.arity);
      }
    }
    arities.forEach(
        (name, all) -> {
          String shown =
              all.stream().map(String::valueOf).collect(Collectors.joining(",", name + "/", ""));
          candidates.add(unfinished(all.contains(0) ? name : name + "(", shown));
        });
  }

  private static void addFiles(String prefix, List<Candidate> candidates) {
    String folder = prefix.substring(0, prefix.lastIndexOf('/') + 1);
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.toList()) {
        String name = file.getFileName() + (Files.isDirectory(file) ? "/" : "");
        if ((folder + name).startsWith(prefix) && name.chars().noneMatch(Character::isISOControl)) {
          candidates.add(unfinished(folder + name, name));
        }
      }
    } catch (IOException | InvalidPathException noSuchFolder) {
      // Then there is nothing to offer.
    }
  }

  /** A candidate after which no blank is put. */
  private static Candidate unfinished(String value, String shown) {
    return new Candidate(value, shown, null, null, null, null, false);
  }
}
