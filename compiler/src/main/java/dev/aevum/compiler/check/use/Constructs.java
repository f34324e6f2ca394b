package dev.aevum.compiler.check.use;

import dev.aevum.runtime.term.Functor;

/** The goals that a later pass expands itself, and that therefore need no definition. */
public interface Constructs {
  boolean contains(Functor functor);
}
