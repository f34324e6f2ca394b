package dev.aevum.engine.goal;

import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks terms as clause bodies. */
public final class Bodies {
  /** Only a cyclic term has a chain of goals this long. */
  private static final int LONGEST = 1 << 22;

  private static final Functor EXISTS = Functor.of("^", 2);

  private Bodies() {}

  /** The body that a term stands for: variables become {@code call/1}. */
  public static Term of(Term term) {
    Term body = convert(term);
    if (body == null) {
      throw notCallable(term);
    }
    return body;
  }

  /** The goal {@code p at 9:30} reads as {@code (p at 9):30}. */
  private static PrologError notCallable(Term term) {
    Term goal = term.deref();
    while (goal.has(Functor.COMMA) && convert(((Compound) goal).arg(0)) != null) {
      goal = ((Compound) goal).arg(1);
    }
    goal = goal.has(Functor.COMMA) ? ((Compound) goal).arg(0) : goal;
    if (goal.has(Qualified.FUNCTOR) && ((Compound) goal).arg(0).has(Annotation.AT.functor)) {
      Term hours = ((Compound) ((Compound) goal).arg(0)).arg(1);
      Term clock = Qualified.FUNCTOR.apply(hours, ((Compound) goal).arg(1));
      return Errors.domain("clock", clock, "a time of day needs quotes, as in '9:30'");
    }
    return Errors.type("callable", term);
  }

  /** As {@link #of}, but null where a goal is not callable. What needs no change is shared. */
  public static @Nullable Term convert(Term term) {
    List<Compound> spine = new ArrayList<>();
    Term goal = term.deref();
    for (Construct construct = Construct.of(goal);
        construct != null && construct.holdsGoal(construct.functor.arity - 1);
        construct = Construct.of(goal)) {
      if (spine.size() == LONGEST) {
        throw Errors.representation("acyclic_term");
      }
      spine.add((Compound) goal);
      goal = ((Compound) goal).arg(construct.functor.arity - 1);
    }
    Term body = goal instanceof Var ? Functor.CALL.apply(goal) : goal.isCallable() ? goal : null;
    for (int i = spine.size() - 1; i >= 0 && body != null; i--) {
      body = rebuild(spine.get(i), body);
    }
    return body;
  }

  private static @Nullable Term rebuild(Compound original, Term last) {
    if (original.functor.arity == 1) {
      return last == original.arg(0) ? original : original.functor.apply(last);
    }
    Construct construct = Objects.requireNonNull(Construct.of(original));
    // Shared subterms can make a small body take for ever.
    if (Construct.of(original.arg(0)) != null) {
      Meter.charge(Meter.STEPS_PER_INFERENCE, 0);
    }
    Term first = construct.holdsGoal(0) ? convert(original.arg(0)) : original.arg(0);
    if (first == null) {
      return null;
    }
    return first == original.arg(0) && last == original.arg(1)
        ? original
        : original.functor.apply(first, last);
  }

  /** Whether a body has a cut that would cut its clause. */
  public static boolean hasCut(Term body) {
    Term goal = body.deref();
    while (goal != Atom.CUT) {
      Construct construct = Construct.of(goal);
      if (construct == null || !construct.holdsGoal(construct.functor.arity - 1)) {
        return false;
      }
      Compound compound = (Compound) goal;
      if ((construct == Construct.AND || construct == Construct.OR) && hasCut(compound.arg(0))) {
        return true;
      }
      goal = compound.arg(construct.functor.arity - 1);
    }
    return true;
  }

  /** The list of the goals of a conjunction, up to and with the last that holds a cut. */
  public static Term beforeLastCut(Term body) {
    List<Term> goals = new ArrayList<>();
    Term rest = body.deref();
    for (; rest.has(Functor.COMMA); rest = ((Compound) rest).arg(1)) {
      goals.add(((Compound) rest).arg(0));
    }
    goals.add(rest);
    while (!goals.isEmpty() && !hasCut(goals.get(goals.size() - 1))) {
      goals.remove(goals.size() - 1);
    }
    return Cons.list(goals);
  }

  /** Whether a goal is like {@code u :> Y^G}, in which {@code bagof/3} must still see the mark. */
  public static boolean hasInnerMark(Term goal) {
    Term rest = goal;
    while (rest instanceof Compound pair && pair.functor.arity == 2 && !pair.has(EXISTS)) {
      rest =
          switch (pair.functor.name.name) {
            case ":", ":>", ":<", "::" -> pair.arg(1);
            case "at", "th", "in", "during" -> pair.arg(0);
            default -> Atom.TRUE;
          };
    }
    return rest.has(EXISTS);
  }
}
