package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Var;
import java.util.List;
import java.util.Map;

/** How the terms of one clause were written. Compounds are known by identity. */
public interface Notation {
  /** For clauses that nobody wrote, and for facts that nothing will be said about. */
  Notation NONE = new Notation() {};

  /** The offset in the file at which an argument of a compound starts, or -1. */
  default int offsetOfArgument(Compound parent, int index) {
    return -1;
  }

  /** The offset in the file at which the time in the head's annotation starts, or -1. */
  default int offsetOfDating() {
    return -1;
  }

  /** The offset in the file at which the body starts, or -1. */
  default int offsetOfBody() {
    return -1;
  }

  /** Whether a compound was written as {@code name(Arguments)}, not with an operator. */
  default boolean isFunctional(Compound compound) {
    return false;
  }

  /** The two clauses that an intersection of theories has made this one of; else none. */
  default List<Clause> joined() {
    return List.of();
  }

  /** The named variables, in order of first occurrence. */
  default Map<String, Var> variables() {
    return Map.of();
  }

  /** The named variables that were written only once, each with its offset in the file. */
  default Map<String, Integer> singletons() {
    return Map.of();
  }
}
