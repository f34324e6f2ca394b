package dev.aevum.engine.quantity;

import dev.aevum.runtime.machine.ProgramLocal;
import dev.aevum.runtime.machine.ProgramView;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The typed inputs and the values of a program. */
public final class Quantities implements Shared {
  private static final Functor NOT = Functor.of("\\+", 1);
  private static final ProgramLocal<Quantities> DECLARED =
      new ProgramLocal<>(Quantities.class) {
        @Override
        protected Quantities create(ProgramView program) {
          return new Quantities(program.declarations(Quantity.DECLARATION));
        }
      };

  private final Map<Functor, Quantity> byFunctor = new LinkedHashMap<>();

  public Quantities(List<Term> declarations) {
    for (Term declaration : declarations) {
      Quantity quantity = new Quantity(declaration);
      byFunctor.put(quantity.functor, quantity);
    }
  }

  public static Quantities of(ProgramView program) {
    return program.local(DECLARED);
  }

  public Collection<Quantity> all() {
    return byFunctor.values();
  }

  public @Nullable Quantity find(Functor functor) {
    return byFunctor.get(functor);
  }

  /** Whether a predicate is a value or a keyed input, and so is looked up in the whole context. */
  public boolean isKeyed(Functor functor) {
    Quantity quantity = byFunctor.get(functor);
    return quantity != null && quantity.isKeyed();
  }

  /** The goal after {@code :^}, with the values that it names looked up from where it runs. */
  public Term afterSuper(Term written) {
    if (byFunctor.isEmpty() || !(written.deref() instanceof Compound goal)) {
      return written;
    }
    Term[] parts = Compound.argumentsOf(goal);
    if (isKeyed(goal.functor)) {
      return QuantityPart.FROM_HERE.of(goal.functor).apply(parts);
    }
    boolean changed = false;
    boolean both =
        goal.has(Functor.COMMA) || goal.has(Functor.SEMICOLON) || goal.has(Functor.ARROW);
    if (both || goal.has(NOT) || Annotation.of(goal) != null || goal.has(Functor.of("during", 2))) {
      for (int i = 0; i < (both ? 2 : 1); i++) {
        Term part = afterSuper(parts[i]);
        changed |= part != parts[i];
        parts[i] = part;
      }
    }
    return changed ? goal.functor.apply(parts) : written;
  }
}
