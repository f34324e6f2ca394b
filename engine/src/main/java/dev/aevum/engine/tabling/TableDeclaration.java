package dev.aevum.engine.tabling;

import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.List;

/**
 * A tabled predicate on one machine, read from {@code table(Name/Arity, Modes, Evaluation)}. Each
 * mode is {@code Position-How}, for an argument that is aggregated.
 */
final class TableDeclaration {
  final Term indicator;

  /** The aggregated arguments, counted from 0. */
  final int[] positions;

  /** For each of them: min, max, first, last, or {@code join(Predicate)}. */
  final Term[] modes;

  /** Whether a period is answered by sweeping, from tables of points. */
  boolean byPoints;

  TableDeclaration(Compound term) {
    indicator = term.arg(0);
    List<Term> moded = Cons.elements(term.arg(1));
    positions = new int[moded.size()];
    modes = new Term[moded.size()];
    for (int i = 0; i < modes.length; i++) {
      Compound pair = (Compound) moded.get(i);
      positions[i] = (int) ((Int) pair.arg(0)).value;
      modes[i] = pair.arg(1);
    }
    byPoints = term.arg(2) == Atom.of("points");
  }

  /** For a table that could only be filled by going through all the points up to {@code inf}. */
  PrologError endless() {
    return Errors.domain(
        "bounded_period",
        indicator,
        "a recursion through time keeps reaching later points, and the period has no end;"
            + " ask within a window, as in timeline(Goal, [From, To], Period)");
  }

  /** For a goal that needs all the answers of a table that depends on that goal. */
  PrologError incomplete() {
    return Errors.of(
        Compound.of("permission_error", Atom.of("close"), Atom.of("incomplete_table"), indicator),
        "a negation, cut, condition or aggregate needs all the answers of this call, but they"
            + " depend on its own outcome; move it out of the recursion");
  }

  /** For a table whose answers would depend on the annotation around the call. */
  PrologError annotated(long influences) {
    return Errors.of(
        Compound.of("permission_error", Atom.of("table"), Atom.of("annotation"), indicator),
        (influences & DependencyBits.INDEFINITE_CLAUSE) != 0
            ? "a table holds what is true at each point, so it cannot use a clause annotated in"
            : "a table holds what is true at each point, so it cannot read the period asked about");
  }
}
