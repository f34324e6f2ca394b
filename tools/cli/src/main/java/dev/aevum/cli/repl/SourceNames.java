package dev.aevum.cli.repl;

import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names of the files that a person asks to load. */
final class SourceNames {
  private static final Pattern FILE_NAME = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private SourceNames() {}

  /** The names in an atom or a list of atoms, as {@code consult/1} takes them. */
  static List<String> in(Term names) {
    List<String> found = new ArrayList<>();
    for (Term name : Cons.end(names) == Atom.NIL ? Cons.elements(names) : List.of(names)) {
      if (!(name.deref() instanceof Atom atom)) {
        throw CommandFailure.badInput("write the name of a file in single quotes, or use :load");
      }
      found.add(atom.name);
    }
    return found;
  }

  /** The names after {@code :load}, of which any may be quoted. */
  static List<String> in(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = FILE_NAME.matcher(text); word.find(); ) {
      words.add(
          word.group(3) != null
              ? word.group(3)
              : word.group(1) != null ? word.group(1) : word.group(2));
    }
    return words;
  }

  /** A name with the suffix that may be left out. */
  static String completed(String name) {
    return !new File(name).isFile() && new File(name + ".pl").isFile() ? name + ".pl" : name;
  }
}
