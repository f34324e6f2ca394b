package dev.aevum.engine.load;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** What a host offers for the {@code foreign} declarations of a program. Threads share it. */
public class ForeignPredicates {
  private static final MachineLocal<ForeignPredicates> KEY =
      new MachineLocal<>(ForeignPredicates.class) {
        @Override
        protected ForeignPredicates create(Machine m) {
          return new ForeignPredicates();
        }

        @Override
        protected ForeignPredicates inherit(Machine heir, ForeignPredicates ancestors) {
          return ancestors;
        }
      };

  protected ForeignPredicates() {}

  public static ForeignPredicates of(Machine m) {
    return m.local(KEY);
  }

  public final void attach(Machine m) {
    m.setLocal(KEY, this);
  }

  /** The solutions of a goal on the declaration with this number; null for none. */
  public @Nullable Solutions call(Machine m, int declaration, Term goal) {
    throw Errors.of(
        Compound.of("existence_error", Atom.of("procedure"), Functor.of(goal).indicator()),
        "it is foreign, and only a Java program that loads the rules can offer it");
  }
}
