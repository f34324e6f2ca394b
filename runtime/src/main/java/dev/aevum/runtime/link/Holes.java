package dev.aevum.runtime.link;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The instructions on outputs. A <em>hole</em> is where a predicate puts an argument that its
 * caller knows to be a new variable: that variable, or a list cell whose tail is still to come.
 * Nothing else can reach a hole until the predicate succeeds, so it is overwritten and never
 * trailed.
 *
 * <p>Holes are passed as objects, because they must not be dereferenced.
 */
public final class Holes {
  private Holes() {}

  /** A list cell to pass as a hole. */
  public static Term cell(Object head) {
    return new Cons((Term) head, Atom.NIL);
  }

  /** Fills a hole that was handed over at the given cut level. */
  public static void fill(Machine m, Object hole, long level, Object value) {
    Term content = ((Term) value).deref();
    if (!(hole instanceof Cons cell)) {
      ((Var) hole).value = content;
    } else if (m.level() == level) {
      cell.tail = content;
    } else {
      Var fresh = m.newVar();
      fresh.value = content;
      cell.tail = fresh;
    }
  }

  /**
   * A hole to hand on. Above a new choice point it may be filled again, and copies share cells that
   * hold no variable, so there a cell gets one.
   */
  public static Term pass(Machine m, Object hole, long level) {
    if (hole instanceof Cons cell && m.level() != level) {
      cell.tail = m.newVar();
      return cell.tail;
    }
    return (Term) hole;
  }

  /** Fills a hole that was handed over just now. */
  public static void put(Term hole, Term value) {
    if (hole instanceof Cons cell) {
      cell.tail = value;
    } else {
      ((Var) hole).value = value;
    }
  }

  /** What a callee has put in a variable. */
  public static @Nullable Term content(Object hole) {
    return ((Var) hole).value;
  }
}
