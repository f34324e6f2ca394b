package dev.aevum.engine.module;

import dev.aevum.runtime.term.Atom;

/**
 * What a name means in a module.
 *
 * @param name the predicate's name in the flat space
 * @param modes one character an argument, as in {@code meta_predicate}; or nothing
 * @param library whether it is the library's, even if the program has one of that name
 */
public record Binding(Atom name, String modes, boolean library) {
  /** The mode of an argument that is a grammar body. */
  public static final char GRAMMAR = '/';

  /** The mode of an argument that needs a module, and is no goal. */
  public static final char SENSITIVE = ':';

  /** The mode of any other argument that is no goal. */
  public static final char DATA = '?';
}
