package dev.aevum.stdlib.theory;

import static dev.aevum.runtime.machine.Property.PURE;

import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.theory.Composition;
import dev.aevum.engine.theory.ListedClause;
import dev.aevum.engine.theory.TheoryCatalogue;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps of finding and following the plan for a goal under an expression. */
public final class Plans {
  private Plans() {}

  /** The ground facts that a call has given. */
  private static final class Given extends Opaque {
    /** Most calls give one fact, and its arguments, if they are atomic, need no copy or hash. */
    private Term @Nullable [] first;

    private @Nullable Set<Variant> facts;

    boolean add(Term fact) {
      if (facts == null) {
        Term[] earlier = first;
        if (earlier == null) {
          first = atomicArguments(fact);
          if (first != null) {
            return true;
          }
        }
        facts = new HashSet<>();
        if (earlier != null) {
          facts.add(new Variant(Functor.of(fact).apply(earlier)));
        }
      }
      return facts.add(new Variant(fact));
    }

    private static Term @Nullable [] atomicArguments(Term fact) {
      Term[] arguments = Compound.argumentsOf(fact);
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = arguments[i].deref();
        if (!arguments[i].isAtomic()) {
          return null;
        }
      }
      return arguments;
    }
  }

  @Builtin("current_theory")
  public static Solutions currentTheory(Machine m, Term name) {
    return Solutions.unifying(name, TheoryCatalogue.of(m).names());
  }

  @Builtin("$theory_context")
  public static Term context(Machine m, Term expression) {
    return TheoryCatalogue.of(m).compose(m, expression).context();
  }

  @Builtin(value = "$theory_choice", properties = PURE)
  public static Term choice(Term composition, Term predicate) {
    return ((Composition) composition).choice((int) ((Int) predicate).value);
  }

  @Builtin(value = "$theory_part", properties = PURE)
  public static @Nullable Term part(Term composition, Term predicate, Term place) {
    return ((Composition) composition)
        .part((int) ((Int) predicate).value, (int) ((Int) place).value);
  }

  @Builtin("$theory_plan")
  public static Term plan(Term composition, Term goal) {
    return ((Composition) composition).plan(Functor.of(goal));
  }

  /** Calls a theory's clauses for a goal. */
  @Builtin("$theory_clauses")
  public static @Nullable Frame clauses(
      Machine m, int depth, Term name, Term goal, Context k, Context ck, Time t) {
    Term[] arguments = Compound.argumentsOf(goal);
    return Interpreter.call(m, depth, ((Atom) name).functor(arguments.length), arguments, k, ck, t);
  }

  /** Matches their heads, and gives each body as a closure. */
  @Builtin("$theory_heads")
  public static @Nullable Frame heads(
      Machine m, int depth, Term name, Term goal, Term body, Context k, Context ck, Time t) {
    return Interpreter.call(m, depth, TheoryUnits.goal((Atom) name, goal, body), k, ck, t);
  }

  @Builtin("$theory_match")
  public static @Nullable Term match(Machine m, Term clause, Term goal, Time t) {
    return ((ListedClause) clause).match(m, goal, t);
  }

  @Builtin("$theory_body")
  public static @Nullable Frame body(
      Machine m, int depth, Term body, Term level, Context k, Context ck, Time t) {
    return Interpreter.body(m, depth, body, (int) ((Int) level).value, k, ck, t);
  }

  @Builtin("$theory_within")
  public static boolean within(Machine m, Term period, Time t) {
    return ListedClause.restrict(m, period, t);
  }

  @Builtin("$theory_given")
  public static Term given() {
    return new Given();
  }

  /** Over a period the annotation joins equal facts; at a point the first one stands for all. */
  @Builtin("$theory_is_new")
  public static boolean isNew(Term given, Term fact, Time t) {
    return t.isPeriod() || ((Given) given).add(fact);
  }

  @Builtin("$level")
  public static Term level(Machine m) {
    return Int.of(m.level());
  }

  @Builtin("$cut")
  public static boolean cut(Machine m, Term level) {
    return m.cut((int) ((Int) level).value);
  }
}
