package dev.aevum.runner;

import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A goal as a user typed it, and its variables by name, in order of appearance. */
public record Goal(Term term, Map<String, Var> variables) {
  /** The names that answers show: those that do not start with an underscore. */
  public List<String> shownNames() {
    List<String> names = new ArrayList<>();
    for (String name : variables.keySet()) {
      if (!name.startsWith("_")) {
        names.add(name);
      }
    }
    return names;
  }
}
