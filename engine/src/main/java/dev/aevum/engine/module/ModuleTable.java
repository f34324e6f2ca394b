package dev.aevum.engine.module;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The names that a program's source gives to its modules. */
public interface ModuleTable {
  /** What a module defines or imports under a name, or null. */
  @Nullable Binding find(Atom module, Functor functor);

  /** Everything that a module defines or imports. */
  Collection<Functor> names(Atom module);

  /** The declared modules, without {@code user}. */
  Collection<Atom> modules();
}
