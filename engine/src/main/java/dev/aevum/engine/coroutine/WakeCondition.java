package dev.aevum.engine.coroutine;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What {@code when/2} waits for: {@code nonvar/1}, {@code ground/1} and {@code ?=/2}, joined. */
public final class WakeCondition {
  static final Functor NONVAR = Functor.of("nonvar", 1);
  private static final Functor GROUND = Functor.of("ground", 1);
  private static final Functor DECIDED = Functor.of("?=", 2);

  private WakeCondition() {}

  /** Raises an error unless a term is a condition. */
  public static void check(Machine m, Term condition) {
    Deque<Term> pending = new ArrayDeque<>(List.of(condition));
    while (!pending.isEmpty()) {
      m.tick();
      Term part = pending.pop().deref();
      if (part.has(Functor.COMMA) || part.has(Functor.SEMICOLON)) {
        pending.push(((Compound) part).arg(1));
        pending.push(((Compound) part).arg(0));
      } else if (part instanceof Var) {
        throw Errors.instantiation();
      } else if (!(part.has(NONVAR) || part.has(GROUND) || part.has(DECIDED))) {
        throw Errors.domain(
            "when_condition", part, "use nonvar/1, ground/1 and ?=/2, joined by commas or ;");
      }
    }
  }

  /** Whether a checked condition holds. */
  public static boolean holds(Machine m, Term condition) {
    Deque<Compound> open = new ArrayDeque<>();
    Compound part = (Compound) condition.deref();
    while (true) {
      while (part.functor == Functor.COMMA || part.functor == Functor.SEMICOLON) {
        open.push(part);
        part = (Compound) part.arg(0);
      }
      boolean holds = test(m, part);
      while (!open.isEmpty() && holds != open.getFirst().has(Functor.COMMA)) {
        open.pop();
      }
      if (open.isEmpty()) {
        return holds;
      }
      part = (Compound) open.pop().arg(1);
    }
  }

  private static boolean test(Machine m, Compound test) {
    if (test.functor == DECIDED) {
      return Disequality.isDecided(m, test.arg(0), test.arg(1));
    }
    return test.functor == GROUND ? Subterms.isGround(test.arg(0)) : !(test.arg(0) instanceof Var);
  }
}
