package dev.aevum.engine.explain;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A snapshot of a term for an explanation, with its deep parts and long lists left out as {@code
 * ...}, so that it is quick to take and short enough to read.
 */
final class Sketch {
  private static final int MOST_COMPOUNDS = 100;
  private static final int DEEPEST = 14;
  private static final int LONGEST_LIST = 12;

  private static final Term ELIDED =
      new Opaque() {
        @Override
        public String toString() {
          return "...";
        }
      };

  /** Detached. The stamp of a variable is its place in {@link #variables}. */
  final Term term;

  /** The variables that were still unbound. */
  final List<Var> variables;

  /** Whether later bindings of those still belong to this sketch. */
  private final boolean live;

  private Sketch(Term term, List<Var> variables, boolean live) {
    this.term = term;
    this.variables = variables;
    this.live = live && !variables.isEmpty();
  }

  static Sketch of(Term original) {
    Drawing drawing = new Drawing();
    return new Sketch(drawing.copy(original.deref(), 0, 0), List.copyOf(drawing.variables), true);
  }

  boolean isLive() {
    return live;
  }

  /**
   * A final sketch that shows what the variables are bound to now. Call it before backtracking
   * undoes those bindings.
   */
  Sketch sealed() {
    if (!live) {
      return this;
    }
    Sketch now = of(map(term, leaf -> leaf instanceof Var own ? original(own) : leaf));
    return new Sketch(now.term, now.variables, false);
  }

  /** This sketch, ignoring any later bindings of its variables. */
  Sketch frozen() {
    return new Sketch(term, variables, false);
  }

  Var original(Var own) {
    return variables.get((int) own.stamp);
  }

  /** The term with new variables, also in place of what was left out. */
  Term instance(Machine m) {
    return map(Copier.copy(term, m), leaf -> leaf == ELIDED ? m.newVar() : leaf);
  }

  /** Whether nothing was left out of a part of a sketch, and nothing was unbound. */
  static boolean isKnown(Term part) {
    Subterms walk = new Subterms(part);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next == ELIDED || next instanceof Var) {
        return false;
      }
    }
    return true;
  }

  /** A part of a sketch, which is never deep, with its leaves replaced. */
  static Term map(Term part, UnaryOperator<Term> change) {
    if (!(part instanceof Compound compound)) {
      return change.apply(part);
    }
    Term[] arguments = new Term[compound.functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = map(compound.arg(i), change);
    }
    return compound.functor.apply(arguments);
  }

  private static final class Drawing {
    final List<Var> variables = new ArrayList<>(0);
    private final List<Var> copies = new ArrayList<>(0);
    private int room = MOST_COMPOUNDS;

    Term copy(Term term, int depth, int cell) {
      if (term instanceof Var variable) {
        return variable(variable);
      }
      if (!(term instanceof Compound compound)) {
        return term;
      }
      boolean wide = depth > 0 && compound.functor.arity > MOST_COMPOUNDS;
      if (--room < 0 || depth > DEEPEST || cell == LONGEST_LIST || wide) {
        return ELIDED;
      }
      Term[] arguments = new Term[compound.functor.arity];
      for (int i = 0; i < arguments.length; i++) {
        boolean rest = i == 1 && (compound instanceof Cons || compound.has(Functor.COMMA));
        Term argument = compound.arg(i);
        arguments[i] = rest ? copy(argument, depth, cell + 1) : copy(argument, depth + 1, 0);
      }
      return compound.functor.apply(arguments);
    }

    private Var variable(Var original) {
      int index = variables.indexOf(original);
      if (index < 0) {
        index = variables.size();
        variables.add(original);
        copies.add(new Var(index));
      }
      return copies.get(index);
    }
  }
}
