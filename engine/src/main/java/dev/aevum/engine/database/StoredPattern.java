package dev.aevum.engine.database;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A term of a stored clause, ready to be unified without being copied. Its variables are numbered;
 * each use of the clause has an array of slots for them, in which null stands for not met yet.
 */
abstract sealed class StoredPattern {
  private static final int DEPTH_LIMIT = 100;

  /** Shared subterms can make a shallow term enormous. */
  private static final int SIZE_LIMIT = 1 << 14;

  abstract boolean unify(Machine m, Term term, @Nullable Term[] slots);

  abstract Term build(Machine m, @Nullable Term[] slots);

  /** The pattern of a detached term whose variables have their slot numbers as stamps. */
  static StoredPattern of(Term term) {
    return of(term, 0, new int[] {SIZE_LIMIT});
  }

  private static StoredPattern of(Term term, int depth, int[] budget) {
    if (term instanceof Var variable) {
      return new Slot((int) variable.stamp);
    }
    if (!(term instanceof Compound compound)) {
      return new Ground(term);
    }
    if (depth == DEPTH_LIMIT || --budget[0] < 0) {
      return Subterms.isGround(term) ? new Ground(term) : new Deep(term);
    }
    StoredPattern[] arguments = new StoredPattern[compound.functor.arity];
    boolean ground = true;
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = of(compound.stored(i), depth + 1, budget);
      ground &= arguments[i] instanceof Ground;
    }
    return ground ? new Ground(term) : new Structure(compound.functor, arguments);
  }

  private static Term valueOf(Machine m, @Nullable Term[] slots, int number) {
    Term value = slots[number];
    if (value == null) {
      value = m.newVar();
      slots[number] = value;
    }
    return value;
  }

  private static final class Ground extends StoredPattern {
    private final Term value;

    Ground(Term value) {
      this.value = value;
    }

    @Override
    boolean unify(Machine m, Term term, @Nullable Term[] slots) {
      return m.unify(term, build(m, slots));
    }

    @Override
    Term build(Machine m, @Nullable Term[] slots) {
      return Program.of(m).isolate(value);
    }
  }

  private static final class Slot extends StoredPattern {
    private final int number;

    Slot(int number) {
      this.number = number;
    }

    @Override
    boolean unify(Machine m, Term term, @Nullable Term[] slots) {
      Term value = slots[number];
      if (value != null) {
        return m.unify(term, value);
      }
      slots[number] = term.deref();
      return true;
    }

    @Override
    Term build(Machine m, @Nullable Term[] slots) {
      return valueOf(m, slots, number);
    }
  }

  private static final class Structure extends StoredPattern {
    private final Functor functor;
    private final StoredPattern[] arguments;

    Structure(Functor functor, StoredPattern[] arguments) {
      this.functor = functor;
      this.arguments = arguments;
    }

    @Override
    boolean unify(Machine m, Term term, @Nullable Term[] slots) {
      Term value = term.deref();
      if (!(value instanceof Compound compound)) {
        return value instanceof Var variable && m.bind(variable, build(m, slots));
      }
      boolean unified = compound.functor == functor;
      for (int i = 0; unified && i < arguments.length; i++) {
        unified = arguments[i].unify(m, compound.stored(i), slots);
      }
      return unified;
    }

    @Override
    Term build(Machine m, @Nullable Term[] slots) {
      if (arguments.length == 2) {
        Term first = arguments[0].build(m, slots);
        Term second = arguments[1].build(m, slots);
        return functor == Functor.LIST
            ? new Cons(first, second)
            : new Struct2(functor, first, second);
      }
      Term[] built = new Term[arguments.length];
      for (int i = 0; i < built.length; i++) {
        built[i] = arguments[i].build(m, slots);
      }
      return functor.apply(built);
    }
  }

  /** What is too deep or too large for recursion stays a term, and is copied at each use. */
  private static final class Deep extends StoredPattern {
    private final Term template;

    Deep(Term template) {
      this.template = template;
    }

    @Override
    boolean unify(Machine m, Term term, @Nullable Term[] slots) {
      return m.unify(term, build(m, slots));
    }

    @Override
    Term build(Machine m, @Nullable Term[] slots) {
      return new Copier(m) {
        @Override
        protected Term replace(Var variable) {
          return valueOf(m, slots, (int) variable.stamp);
        }

        @Override
        protected boolean sharesGround() {
          return !Program.of(m).overwrites();
        }
      }.copy(template);
    }
  }
}
