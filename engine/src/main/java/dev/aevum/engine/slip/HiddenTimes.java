package dev.aevum.engine.slip;

import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.goal.Purity;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the counts, sums and lists over a goal that leaves a time unbound, as in {@code findall(A,
 * paid(A) at _, All)}. Events on consecutive days are one answer in a list and several in a count,
 * and the author has to say which is meant.
 */
public final class HiddenTimes {
  private static final String HINT =
      "use during for one answer a period, or label([T]) after at T for one a point";

  /** Knows what the program's own predicates leave unbound. */
  public interface Rules {
    /** Whether a call leaves some time unbound, given the variables that may be bound before it. */
    boolean leavesUnbound(Term call, Set<Var> bound);
  }

  /** For a goal that is typed: a compiled program does not say. */
  static final Rules UNKNOWN_RULES =
      new Rules() {
        @Override
        public boolean leavesUnbound(Term call, Set<Var> bound) {
          return false;
        }
      };

  /** A goal that leaves a time unbound; the variable is null if that is inside a rule. */
  private record Source(Phrase goal, @Nullable Var time) {}

  private final Rules rules;
  private final List<Slip> found = new ArrayList<>();

  private HiddenTimes(Rules rules) {
    this.rules = rules;
  }

  /** The slips in a body or a query, in which some variables may be bound from the start. */
  public static List<Slip> in(Phrase body, Set<Var> bound, Rules rules) {
    HiddenTimes walk = new HiddenTimes(rules);
    walk.sources(body, new HashSet<>(bound));
    return walk.found;
  }

  /** Whether a body leaves a time unbound, other than those among some variables. */
  public static boolean leavesUnbound(Phrase body, Set<Var> bound, Set<Var> except, Rules rules) {
    for (Source source : new HiddenTimes(rules).sources(body, new HashSet<>(bound))) {
      if (!except.contains(source.time)) {
        return true;
      }
    }
    return false;
  }

  /** The goals whose times are still unbound after a goal. Its variables are added to the bound. */
  private List<Source> sources(Phrase body, Set<Var> bound) {
    List<Source> open = new ArrayList<>();
    Deque<Phrase> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Phrase goal = pending.pop();
      Term term = goal.term();
      Construct construct = Construct.of(term);
      if (term == Atom.CUT) {
        open.clear();
      } else if (construct == Construct.IF) {
        sources(goal.arg(0), bound);
        pending.push(goal.arg(1));
      } else if (construct != null || term.has(Functor.of("^", 2))) {
        for (int i = ((Compound) term).functor.arity - 1; i >= 0; i--) {
          if (construct == null ? i == 1 : construct.holdsGoal(i)) {
            pending.push(goal.arg(i));
          } else if (construct != null) {
            note(goal.arg(i), bound, open);
          }
        }
      } else if (term.isCallable()) {
        note(goal, bound, open);
      }
    }
    return open;
  }

  private void note(Phrase goal, Set<Var> bound, List<Source> open) {
    Term term = goal.term();
    Set<Var> variables = Subterms.variables(term);
    if (term.has(Annotation.AT.functor) && goal.arg(1).term() instanceof Var time) {
      if (!bound.contains(time)) {
        open.add(new Source(goal, time));
      }
    } else if (term.isCallable() && rules.leavesUnbound(term, bound)) {
      open.add(new Source(goal, null));
    } else if (term instanceof Compound call) {
      // Whatever else is done with a time binds it, or shows that its author knows what it is.
      if (Purity.ofLibrary(call.functor) != Purity.LOGICAL && Annotation.of(call) == null) {
        open.removeIf(source -> variables.contains(source.time));
      }
      inside(goal, call, bound);
    }
    bound.addAll(variables);
  }

  private void inside(Phrase goal, Compound call, Set<Var> bound) {
    switch (call.functor.toString()) {
      case "aggregate_all/3", "aggregate/3" -> {
        Term aggregate = call.arg(0);
        switch (aggregate.isCallable() ? Functor.of(aggregate).toString() : "") {
          case "count/0", "sum/1" -> report(goal, bound, true);
          case "bag/1" -> report(goal, bound, false);
          case "set/1" -> reportSet(goal, bound);
          default -> sources(goal.arg(1), new HashSet<>(bound));
        }
      }
      case "findall/3", "findall/4" -> report(goal, bound, false);
      case "bagof/3", "setof/3" -> reportSet(goal, bound);
      case "\\+/1", "once/1", "ignore/1", "call/1", "th/2", "during/2", "timeline/3" ->
          sources(goal.arg(0), new HashSet<>(bound));
      default -> {}
    }
  }

  private void report(Phrase tally, Set<Var> bound, boolean counts) {
    for (Source source : sources(tally.arg(1), new HashSet<>(bound))) {
      add(tally, source, counts);
    }
  }

  /** A set is the same however often its members come, unless the time is part of them. */
  private void reportSet(Phrase tally, Set<Var> bound) {
    Set<Var> members = Subterms.variables(tally.arg(0).term());
    Set<Var> withMembers = new HashSet<>(bound);
    withMembers.addAll(members);
    for (Source source : sources(tally.arg(1), new HashSet<>(bound))) {
      if (source.time == null
          ? !rules.leavesUnbound(source.goal.term(), withMembers)
          : members.contains(source.time)) {
        add(tally, source, false);
      }
    }
  }

  private void add(Phrase tally, Source source, boolean counts) {
    String where =
        source.time == null ? NearMisses.indicator(Functor.of(source.goal.term())) : "this goal";
    String effect =
        counts
            ? " counts an answer once for each of its points"
            : " lists an answer once for a whole run of consecutive points";
    String message =
        where
            + " leaves a time unbound, so "
            + NearMisses.indicator(Functor.of(tally.term()))
            + effect;
    found.add(new Slip(Slip.Kind.HIDDEN_TIME, source.goal.offset(), message, HINT));
  }
}
