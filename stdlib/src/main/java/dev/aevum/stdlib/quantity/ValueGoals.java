package dev.aevum.stdlib.quantity;

import static dev.aevum.runtime.machine.Property.NEVER_RETURNS;
import static dev.aevum.runtime.machine.Property.PURE;

import dev.aevum.engine.explain.Trace;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The goals that the compiler puts around the clauses of a value or a keyed input. */
public final class ValueGoals {
  private ValueGoals() {}

  @Builtin(value = "$whole_context", properties = PURE)
  public static Term wholeContext(Context k) {
    return k.whole();
  }

  @Builtin("$agreement")
  public static Term agreement(Term goal) {
    return new Agreement(goal);
  }

  /** Notes one more answer, and raises an error if it is not the same as the first. */
  @Builtin("$agree")
  public static void agree(Machine m, Term answers, Term result, Term place, Time t) {
    Agreement agreement = (Agreement) answers;
    Term first = agreement.result;
    if (first == null) {
      agreement.result = Copier.copy(result, m);
      agreement.place = Copier.copy(place, m);
      agreement.proof = TracedCode.isRunning(m) ? Trace.of(m).keep() : null;
    } else if (!new Variant(first).equals(new Variant(result))) {
      Quantity value = declared(m, agreement.goal);
      throw Errors.of(
          Compound.of("conflict", value.question(agreement.goal), first, result),
          "%s has two values%s: %s%s and %s%s; make the clauses exclude each other, or declare the value with the option first"
              .formatted(
                  value.questionText(agreement.goal, Syntax.of(m)),
                  when(m, t),
                  text(m, first),
                  from(agreement.place),
                  text(m, result),
                  from(place)));
    }
  }

  @Builtin("$agreed")
  public static @Nullable Term agreed(Term answers) {
    Agreement agreement = (Agreement) answers;
    if (agreement.proof != null) {
      agreement.proof.run();
    }
    return agreement.result;
  }

  @Builtin(value = "$check_type", properties = PURE)
  @Builtin(value = "$wrong_type", properties = NEVER_RETURNS)
  public static void checkType(Machine m, Term goal, Term index, Term place) {
    Quantity value = declared(m, goal);
    int position = (int) ((Int) index).value;
    TypedArgument argument = value.arguments.get(position);
    Term result = ((Compound) goal).arg(position);
    if (argument.type().mismatch("", result, false) != null) {
      String what = argument.name() + " of " + value.questionText(goal, Syntax.of(m)) + from(place);
      throw Errors.of(
          Compound.of("type_error", argument.type().name(), result),
          Objects.requireNonNull(argument.type().mismatch(what, result, false)));
    }
  }

  @Builtin(value = "$unbound_key", properties = NEVER_RETURNS)
  public static void unboundKey(Machine m, Term goal) {
    Quantity value = declared(m, goal);
    int position = 0;
    while (!value.arguments.get(position).isInput()
        || Subterms.isGround(((Compound) goal).arg(position))) {
      position++;
    }
    throw Errors.of(
        Atom.of("instantiation_error"),
        "the value "
            + value.functor
            + " needs its argument "
            + value.arguments.get(position).name());
  }

  @Builtin(value = "$no_value", properties = NEVER_RETURNS)
  public static void noValue(Machine m, Term goal, Time t) {
    Quantity quantity = declared(m, goal);
    throw Errors.of(
        Compound.of("existence_error", Atom.of("value"), quantity.question(goal)),
        quantity.questionText(goal, Syntax.of(m))
            + " is required, but "
            + (quantity.isInput ? "was not supplied" : "has no value")
            + when(m, t)
            + (t.hasExtent() || t.isAnnotated()
                ? "; ask for a window in which it has one, as with timeline(Goal, [From, To], Period) or --from"
                : ""));
  }

  /** Raises an error unless some unit of the whole context is among those that define a value. */
  @Builtin(value = "$defined_in_context", properties = PURE)
  public static void definedInContext(Machine m, Term indicator, Term definers, Context k) {
    if (topmost(definers, k.whole()) == null) {
      List<Term> units = Cons.elements(definers);
      throw Errors.of(
          Compound.of("existence_error", Atom.of("value"), indicator),
          units.isEmpty()
              ? "the value " + text(m, indicator) + " has no clauses"
              : "no unit of the context %s defines the value %s; name one that does, as in [%s] :< Goal"
                  .formatted(
                      text(m, k.whole().toList()),
                      text(m, indicator),
                      text(m, ((Compound) units.get(0)).arg(0))));
    }
  }

  /** Tells an explanation that the value just found stands in the place of one further down. */
  @Builtin("$trace_amendment")
  public static void amendment(Machine m, Term definers, Term isGlobal, Context k) {
    Atom amended = topmost(definers, k.below());
    if (amended != null || isGlobal == Atom.TRUE) {
      Trace.of(m).remark("amends " + (amended == null ? "the global rules" : amended.name));
    }
  }

  /** If a bound result is about to differ from the one found, makes that a failed step. */
  @Builtin("$trace_comparison")
  public static void comparison(Machine m, Term called, Term found) {
    if (!m.canUnify(called, found)) {
      Trace.of(m).open(Site.Call.of(Role.FOLDED), called, Atom.NIL, Atom.NIL);
    }
  }

  private static @Nullable Atom topmost(Term definers, Context from) {
    for (Context context = from; !context.isEmpty(); context = context.below()) {
      Term top = context.descriptor();
      for (Term rest = definers;
          top.isCallable() && rest instanceof Cons cell;
          rest = cell.arg(1)) {
        if (Constants.functor(cell.arg(0)) == Functor.of(top)) {
          return Functor.of(top).name;
        }
      }
    }
    return null;
  }

  private static Quantity declared(Machine m, Term goal) {
    return Objects.requireNonNull(Quantities.of(m.program()).find(Functor.of(goal)));
  }

  private static String when(Machine m, Time t) {
    return t.end() == Timeline.NOT_GIVEN
        ? ""
        : " at "
            + (t.start() == Timeline.BEGINNING
                ? "the beginning of the timeline"
                : text(m, Timeline.of(m).term(t.start())));
  }

  private static String from(Term place) {
    return place.deref() instanceof Compound pair
        ? " (" + ((Atom) pair.arg(0)).name + ":" + pair.arg(1) + ")"
        : "";
  }

  private static String text(Machine m, Term term) {
    return TermWriter.write(term, Syntax.of(m), WriteOptions.WRITEQ.withMaxDepth(12));
  }
}
