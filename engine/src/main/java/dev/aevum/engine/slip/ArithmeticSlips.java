package dev.aevum.engine.slip;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what no arithmetic can evaluate: unknown functions, atoms and rounding modes. */
public final class ArithmeticSlips {
  private static final Functor IS = Functor.of("is", 2);
  private static final Functor ROUND = Functor.of("round", 3);

  private ArithmeticSlips() {}

  public static boolean isComparison(Functor functor) {
    return switch (functor.name.name) {
      case "<", "=<", ">", ">=", "=:=", "=\\=" -> functor.arity == 2;
      default -> false;
    };
  }

  /** Whether this is {@code is/2} or a comparison. */
  public static boolean evaluates(Functor functor) {
    return functor == IS || isComparison(functor);
  }

  /** The slips in a goal that {@link #evaluates}, from the left. */
  public static List<Slip> in(Phrase goal) {
    List<Slip> found = new ArrayList<>();
    Deque<Phrase> pending = new ArrayDeque<>();
    pending.push(goal.arg(1));
    if (!goal.term().has(IS)) {
      pending.push(goal.arg(0));
    }
    while (!pending.isEmpty()) {
      Phrase next = pending.pop();
      Term term = next.term();
      Slip slip = null;
      if (term instanceof Atom atom) {
        slip = atom(next, atom);
      } else if (term.has(ROUND)) {
        slip = mode(next.arg(2));
        pending.push(next.arg(1));
        pending.push(next.arg(0));
      } else if (term instanceof Compound function && !(term instanceof Cons)) {
        if (Arithmetic.isEvaluable(function.functor)) {
          for (int i = function.functor.arity - 1; i >= 0; i--) {
            pending.push(next.arg(i));
          }
        } else {
          slip = function(next, function.functor);
        }
      }
      if (slip != null) {
        found.add(slip);
      }
    }
    return found;
  }

  private static @Nullable Slip atom(Phrase place, Atom atom) {
    try {
      if (Moment.read(atom) != null || Arithmetic.isEvaluable(atom.functor(0))) {
        return null;
      }
    } catch (PrologError impossible) {
      return slip(place, text(atom) + " is not a valid time: " + ErrorText.cause(impossible), null);
    }
    String hint = NearMisses.hint(atom.name, names(0));
    if (hint == null && atom.name.matches("[a-z]\\w*")) {
      String variable = Character.toUpperCase(atom.name.charAt(0)) + atom.name.substring(1);
      hint =
          "did you mean the variable "
              + variable
              + "? To use a fact, call it first: "
              + atom.name
              + "("
              + variable
              + ")";
    }
    return slip(place, text(atom) + " is not a number", hint);
  }

  private static Slip function(Phrase place, Functor typed) {
    String hint =
        typed.name == ROUND.name
            ? "did you mean round(X, Places, half_up)?"
            : NearMisses.hint(typed, Arithmetic.functions());
    return slip(
        place,
        NearMisses.indicator(typed) + " is not an arithmetic function",
        hint != null ? hint : "to use a predicate, call it first, with a variable for its result");
  }

  private static @Nullable Slip mode(Phrase mode) {
    List<String> modes = Arithmetic.roundingModes();
    String name = mode.term() instanceof Atom atom ? atom.name : "";
    if (mode.term() instanceof Var || modes.contains(name)) {
      return null;
    }
    String hint = NearMisses.hint(name, modes);
    return slip(
        mode,
        text(mode.term()) + " is not a rounding mode",
        hint != null ? hint : "the modes are " + String.join(", ", modes));
  }

  private static List<String> names(int arity) {
    return Arithmetic.functions().stream()
        .filter(function -> function.arity == arity)
        .map(function -> function.name.name)
        .toList();
  }

  private static String text(Term term) {
    return TermWriter.writeq(term, Syntax.standard());
  }

  private static Slip slip(Phrase place, String message, @Nullable String hint) {
    return new Slip(Slip.Kind.NOT_EVALUABLE, place.offset(), message, hint);
  }
}
