package dev.aevum.engine.goal;

import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a goal treats a variable that is constrained and not yet bound. */
public enum Purity {
  /** It unifies or constrains, so binding the variable later gives the same answers. */
  LOGICAL,

  /** It needs values, but drops none of its solutions. */
  FUNCTIONAL,

  /** It may commit to a solution, or gather or deny them. */
  PRUNING;

  /** Knows the program's own predicates. */
  public interface Oracle {
    /** The purity of a predicate, or null if the program does not define it. */
    @Nullable Purity of(Functor functor);

    /** Whether a goal could meet an {@code in} clause. */
    default boolean allowsIndefinite() {
      return true;
    }

    default boolean defines(Functor functor) {
      return of(functor) != null;
    }

    /** Whether the unit of this name has temporal conditions, or may have. */
    default boolean hasConditions(Functor unit) {
      return false;
    }

    /** The arguments, a bit each, in which a predicate cannot take an unbound time. */
    default long argumentsNeedingPoints(Functor functor) {
      return 0;
    }
  }

  /** Is told the goals of a body that are not logical. */
  public interface Visitor {
    void visit(Term goal, Purity purity);
  }

  /**
   * Whether a goal is a constraint or an annotation, which bounds on its variables make cheaper.
   */
  public static boolean constrains(Term goal) {
    return goal instanceof Compound compound
        && (Annotation.of(goal) != null
            || LibraryProperties.has(compound.functor, Property.CONSTRAINT));
  }

  /** Visits the parts of a body that are not logical, looking through the constructs that are. */
  public static void walk(Term body, Oracle oracle, Visitor visitor) {
    Term goal = body.deref();
    for (;
        goal.has(Functor.COMMA) || goal.has(Functor.SEMICOLON);
        goal = ((Compound) goal).arg(1)) {
      Term left = ((Compound) goal).arg(0);
      if (goal.has(Functor.SEMICOLON)
          && (left.has(Functor.ARROW) || left.has(Functor.SOFT_ARROW))) {
        visitor.visit(goal, PRUNING);
        return;
      }
      walk(left, oracle, visitor);
    }
    Construct construct = Construct.of(goal);
    if (!goal.isCallable() || construct == Construct.IF || construct == Construct.SOFT_IF) {
      visitor.visit(goal, PRUNING);
    } else if (construct != null) {
      Term units = unitsNeedingValues(goal, oracle);
      if (units != null) {
        visitor.visit(units, FUNCTIONAL);
      }
      if (construct.holdsGoal(construct.functor.arity - 1)) {
        walk(((Compound) goal).arg(construct.functor.arity - 1), oracle, visitor);
      }
    } else if (isMoving(goal)) {
      walk(((Compound) goal).arg(0), oracle, visitor);
    } else if (Annotation.of(goal) != null && oracle.of(Functor.of(goal)) == null) {
      if (((Compound) goal).arg(0).isCallable() || !goal.has(Annotation.IN.functor)) {
        walk(((Compound) goal).arg(0), oracle, visitor);
      }
    } else {
      Purity purity = of(Functor.of(goal), oracle);
      if (purity != LOGICAL) {
        visitor.visit(goal, purity);
      }
    }
  }

  /**
   * The units that a context operator pushes, if something that is not logical may read their
   * arguments; else null. In {@code review(T) :> overdue}, T is as good as an argument of the goal.
   */
  public static @Nullable Term unitsNeedingValues(Term goal, Oracle oracle) {
    Construct construct = Construct.of(goal);
    if (construct != Construct.EXTEND
        && construct != Construct.SWITCH
        && construct != Construct.GUIDE) {
      return null;
    }
    Term context = ((Compound) goal).arg(0);
    Term units = Annotation.of(context) == null ? context : ((Compound) context).arg(0);
    if (Subterms.isGround(units)) {
      return null;
    }
    for (Term unit : Cons.end(units) == Atom.NIL ? Cons.elements(units) : List.of(units)) {
      if (unit instanceof Compound descriptor && oracle.hasConditions(descriptor.functor)) {
        return units;
      }
    }
    return isLogical(((Compound) goal).arg(1), oracle) ? null : units;
  }

  private static boolean isLogical(Term goal, Oracle oracle) {
    boolean[] logical = {true};
    walk(
        goal,
        oracle,
        new Visitor() {
          @Override
          public void visit(Term part, Purity purity) {
            logical[0] = false;
          }
        });
    return logical[0];
  }

  /** Whether a goal is an annotation that {@code MovingPoint} has rewritten. */
  private static boolean isMoving(Term goal) {
    String name = Functor.of(goal).name.name;
    return name.equals("$time_at") || name.equals("$time_within");
  }

  public static Purity of(Functor functor, Oracle oracle) {
    Purity own = oracle.of(functor);
    return own != null ? own : ofLibrary(functor);
  }

  /** The purity of a predicate that the program does not define. */
  public static Purity ofLibrary(Functor functor) {
    if (LibraryProperties.has(functor, Property.LOGICAL)) {
      return LOGICAL;
    }
    return LibraryProperties.has(functor, Property.FUNCTIONAL) ? FUNCTIONAL : PRUNING;
  }
}
