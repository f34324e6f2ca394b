package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.HiddenTimes;
import dev.aevum.engine.slip.HiddenTimes.Hiding;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rules that leave a time unbound, as {@code has_paid(P) :- paid(P) at _} does. */
final class TimeHidingRules implements HiddenTimes.Rules {
  /** Rules are followed through so many calls, which keeps the check linear. */
  private static final int DEEPEST = 8;

  private final Map<Functor, List<Clause>> rules = new HashMap<>();
  private final Map<Call, Hiding> known = new HashMap<>();
  private int depth;

  /** A predicate, and those of its arguments that are new variables. */
  private record Call(Functor functor, BitSet unbound) {}

  TimeHidingRules(SourceProgram program) {
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        // A table gives each of its answers once, whatever times lie behind it.
        if (definition instanceof Clause clause
            && clause.body() != Atom.TRUE
            && predicate.tabling() == null) {
          rules.computeIfAbsent(predicate.functor(), unused -> new ArrayList<>()).add(clause);
        }
      }
    }
  }

  @Override
  public Hiding hiddenBy(Term goal, Set<Var> bound) {
    List<Clause> clauses = rules.get(Functor.of(goal));
    if (clauses == null || depth == DEEPEST) {
      return Hiding.NOTHING;
    }
    Call call = new Call(Functor.of(goal), new BitSet());
    for (int i = 0; i < call.functor.arity; i++) {
      call.unbound.set(i, ((Compound) goal).arg(i) instanceof Var free && !bound.contains(free));
    }
    if (known.putIfAbsent(call, Hiding.NOTHING) == null) {
      depth++;
      known.put(
          call,
          clauses.stream()
              .map(clause -> hiddenBy(clause, call.unbound))
              .max(Comparator.naturalOrder())
              .orElseThrow());
      depth--;
    }
    return known.getOrDefault(call, Hiding.NOTHING);
  }

  /** A time in the head's annotation makes the clause's period, as in {@code th [D, D + 29]}. */
  private Hiding hiddenBy(Clause clause, BitSet unbound) {
    Set<Var> bound = new HashSet<>(clause.unitArguments().values());
    for (int i = 0; clause.head() instanceof Compound head && i < head.functor.arity; i++) {
      bound.addAll(unbound.get(i) ? Set.of() : Subterms.variables(head.arg(i)));
    }
    Dating dating = clause.dating();
    Set<Var> period = Subterms.variables(dating == null ? Atom.NIL : dating.when());
    return HiddenTimes.of(Written.body(clause), bound, period, this);
  }
}
