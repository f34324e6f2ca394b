package dev.aevum.engine.toplevel;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a goal's variables stand for. It is valid until the query moves on. */
public final class Solution {
  private static final int TERM_PRIORITY = 1200;
  private static final int GOAL_PRIORITY = 999;
  private static final int VALUE_PRIORITY = 699;
  private static final int LETTERS = 26;

  private final Machine m;
  private final TypedGoal goal;
  private final Syntax syntax;
  private final Map<String, Term> values = new LinkedHashMap<>();
  private final IdentityHashMap<Var, String> names = new IdentityHashMap<>();
  private int generated;
  private int mostSubterms;

  public Solution(Machine m, TypedGoal goal, Syntax syntax) {
    this.m = m;
    this.goal = goal;
    this.syntax = syntax;
    for (Map.Entry<String, Var> entry : goal.variables().entrySet()) {
      String name = entry.getKey();
      Term value = entry.getValue().deref();
      boolean shown = !name.startsWith("_");
      if (shown) {
        values.put(name, value);
      }
      // Aliases take the last of their shown names, so that X = Y is answered as X = Y.
      if (value instanceof Var variable && (shown || !names.containsKey(variable))) {
        names.put(variable, name);
      }
    }
  }

  /** From now on, writes about so many subterms of each term, and {@code ...} for deeper ones. */
  public Solution abridged(int subterms) {
    mostSubterms = subterms;
    return this;
  }

  /** The dereferenced value of each shown variable, in the goal's order. */
  public Map<String, Term> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The goals that still constrain the answer's variables. */
  public List<Term> residue() {
    Term shown = Cons.list(new ArrayList<>(values.values()));
    return isConstrained(shown) ? Residuals.of(m, shown) : List.of();
  }

  /** The residue as text, a goal each. */
  public List<String> constraints() {
    List<String> goals = new ArrayList<>();
    for (Term goal : residue()) {
      goals.add(text(goal, GOAL_PRIORITY));
    }
    return goals;
  }

  /** Whether a term has a constrained variable. Finding out loads no solver. */
  public static boolean isConstrained(Term term) {
    for (Var variable : Subterms.variables(term)) {
      if (!variable.isPlain() && variable instanceof AttributedVar) {
        return true;
      }
    }
    return false;
  }

  /** The name that an unbound variable has in the goal, or else a new one. */
  public String name(Var variable) {
    String name = names.get(variable);
    while (name == null) {
      int round = generated / LETTERS;
      String fresh = "_" + (char) ('A' + generated % LETTERS) + (round == 0 ? "" : round);
      generated++;
      if (!goal.variables().containsKey(fresh)) {
        name = fresh;
        names.put(variable, name);
      }
    }
    return name;
  }

  /** A term as {@code writeq/1} prints it, with this answer's names for its variables. */
  public String text(Term term) {
    return text(term, TERM_PRIORITY);
  }

  /** A term as it is printed after a variable's name and {@code =}. */
  public String valueText(Term term) {
    return text(term, VALUE_PRIORITY);
  }

  private String text(Term term, int priority) {
    for (Var variable : Subterms.variables(term)) {
      name(variable);
    }
    WriteOptions options = WriteOptions.WRITEQ.withPriority(priority).withVariableNames(names);
    return TermWriter.write(
        term, syntax, mostSubterms == 0 ? options : options.withMaxDepth(affordableDepth(term)));
  }

  /** The depth down to which a term has few enough subterms; 0 if all of it has. */
  private int affordableDepth(Term term) {
    List<Term> level = List.of(term.deref());
    long seen = 1;
    for (int depth = 1; !level.isEmpty(); depth++) {
      List<Term> below = new ArrayList<>();
      for (Term each : level) {
        if (each instanceof Compound compound) {
          seen += compound.functor.arity;
          if (seen > mostSubterms) {
            return Math.max(depth, 2);
          }
          for (int i = 0; i < compound.functor.arity; i++) {
            below.add(compound.arg(i));
          }
        }
      }
      level = below;
    }
    return 0;
  }

  /** The answer on one line: {@code X = a, Y = f(a)}, or {@code true} if nothing is bound. */
  public String line() {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Term> entry : values.entrySet()) {
      if (!(entry.getValue() instanceof Var variable && name(variable).equals(entry.getKey()))) {
        parts.add(entry.getKey() + " = " + valueText(entry.getValue()));
      }
    }
    parts.addAll(constraints());
    return parts.isEmpty() ? "true" : String.join(", ", parts);
  }
}
