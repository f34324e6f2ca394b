package dev.aevum.compiler.wam;

import dev.aevum.compiler.link.Routine;

/** What a call goes to. */
public sealed interface Target {
  /** Its name in listings. */
  String name();

  /** A predicate of this program, by its place in {@link WamProgram#predicates}. */
  record Own(String name, int number) implements Target {}

  /** A predicate of a library, or a routine of the runtime. */
  record Linked(String name, Routine routine) implements Target {}
}
