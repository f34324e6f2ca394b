package dev.aevum.engine.theory;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An expression that {@code demo} runs under, with the plans that its calls have needed. */
public final class Composition extends Opaque {
  /** The choice for a predicate that no theory of the expression defines. */
  public static final int NOBODY = -1;

  /** The choice for a predicate whose clauses are those of several theories, one after another. */
  public static final int UNION = -3;

  /** The choice for a predicate that has a plan to follow. */
  private static final int PLAN = -2;

  private final Term written;
  private final Expression expression;
  private final List<Functor> predicates;
  private final @Nullable Int[] choices;
  private final @Nullable Int[][] parts;
  private final Map<Functor, Term> plans = new HashMap<>();
  private final Term context;

  Composition(Program program, Term written, Expression expression, List<Functor> predicates) {
    this.written = written;
    this.expression = expression;
    this.predicates = predicates;
    choices = new Int[predicates.size()];
    parts = new Int[predicates.size()][];
    Term unit = TheoryUnits.unitOf(written).name;
    Term open = TheoryUnits.OPEN.apply(this);
    context = program.units().named(unit) != null ? Cons.list(unit, open) : Cons.list(open);
  }

  /**
   * The context to run goals in: the open unit, beneath the expression's own unit if it has one.
   */
  public Term context() {
    return context;
  }

  /**
   * For a predicate of the open unit: the number of the one theory that has its clauses, if one
   * has.
   */
  public Int choice(int predicate) {
    Int choice = choices[predicate];
    if (choice == null) {
      Expression.Traits traits = new Expression.Traits();
      Term plan = expression.plan(predicates.get(predicate), traits);
      Int[] theories = new Int[traits.theories.size()];
      for (int i = 0; i < theories.length; i++) {
        theories[i] = Int.of(traits.theories.get(i));
      }
      parts[predicate] = theories;
      choice =
          Int.of(
              plan == null
                  ? NOBODY
                  : !traits.isPlainUnion()
                      ? PLAN
                      : theories.length == 1 ? theories[0].value : UNION);
      choices[predicate] = choice;
    }
    return choice;
  }

  /** For a predicate whose choice is {@link #UNION}: the theory at a place, from 0; or null. */
  public @Nullable Int part(int predicate, int place) {
    Int[] theories = Objects.requireNonNull(parts[predicate]);
    return place < theories.length ? theories[place] : null;
  }

  /** The plan for a predicate, with how to follow it. */
  public Term plan(Functor predicate) {
    Term known = plans.get(predicate);
    if (known == null) {
      known = makePlan(predicate);
      plans.put(predicate, known);
    }
    return known;
  }

  private Term makePlan(Functor predicate) {
    Expression.Traits traits = new Expression.Traits();
    Term plan = expression.plan(predicate, traits);
    if (plan == null) {
      return Expression.Traits.NONE;
    }
    if (traits.kinds.contains(TheoryCatalogue.Kind.CUTTING_RULES)) {
      return Compound.of("cutting", plan);
    }
    Term followed = traits.staged ? Compound.of("staged", plan) : plan;
    boolean mayRepeat =
        traits.parts > 1
            && traits.kinds.contains(TheoryCatalogue.Kind.DATED_FACTS)
            && !traits.kinds.contains(TheoryCatalogue.Kind.KEPT_FACTS)
            && !traits.kinds.contains(TheoryCatalogue.Kind.RULES);
    return mayRepeat ? Compound.of("distinct", followed) : followed;
  }

  @Override
  public String toString() {
    return TermWriter.writeq(written, Syntax.standard());
  }
}
