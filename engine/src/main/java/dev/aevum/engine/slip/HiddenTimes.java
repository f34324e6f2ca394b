package dev.aevum.engine.slip;

import dev.aevum.engine.goal.Construct;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private static final String ONCE_A_RUN =
      "lists an answer once for a whole run of consecutive points";

  /** Knows what the program's own predicates leave unbound. */
  public interface Rules {
    /** What a call leaves unbound, given the variables that may be bound before it. */
    Hiding hiddenBy(Term call, Set<Var> bound);
  }

  /** What a rule leaves unbound, from the least to the most. */
  public enum Hiding {
    NOTHING,
    /** A time from which it works out its own period, or a range. */
    OWN_PERIOD,
    TIME
  }

  /** For a goal that is typed: a compiled program does not say. */
  static final Rules UNKNOWN_RULES =
      new Rules() {
        @Override
        public Hiding hiddenBy(Term call, Set<Var> bound) {
          return Hiding.NOTHING;
        }
      };

  /** How a goal comes to give one answer for several points. */
  private enum Kind {
    /** {@code G at T}, or a rule that hides one. */
    UNBOUND,
    /** {@code time_between/3}, whose points a count is meant to see. */
    RANGE,
    /** A rule such as {@code p th [D, D + 29] :- q at D}, which is wrong only in a counted list. */
    DATED_RULE,
    /** {@code G in Period}, which repeats answers an unspecified number of times. */
    SOMETIME
  }

  /** The variable is null if the time is inside a rule, or has none. */
  private record Source(Kind kind, Phrase goal, @Nullable Var time) {}

  private final Rules rules;
  private final List<Slip> found = new ArrayList<>();

  /** For the variable of a list, the slips that count only if the list is counted or summed. */
  private final Map<Term, List<Slip>> ifCounted = new HashMap<>();

  private HiddenTimes(Rules rules) {
    this.rules = rules;
  }

  /** The slips in a body or a query, in which some variables may be bound from the start. */
  public static List<Slip> in(Phrase body, Set<Var> bound, Rules rules) {
    HiddenTimes walk = new HiddenTimes(rules);
    walk.sources(body, new HashSet<>(bound));
    return walk.found;
  }

  /** What a body leaves unbound, given the variables of its head's annotation. */
  public static Hiding of(Phrase body, Set<Var> bound, Set<Var> period, Rules rules) {
    Hiding most = Hiding.NOTHING;
    for (Source source : new HiddenTimes(rules).sources(body, new HashSet<>(bound))) {
      if (source.kind == Kind.UNBOUND && !period.contains(source.time)) {
        return Hiding.TIME;
      }
      most = source.kind == Kind.SOMETIME ? most : Hiding.OWN_PERIOD;
    }
    return most;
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
    Hiding hiding = term.isCallable() ? rules.hiddenBy(term, bound) : Hiding.NOTHING;
    if (hiding != Hiding.NOTHING) {
      open.add(new Source(hiding == Hiding.TIME ? Kind.UNBOUND : Kind.DATED_RULE, goal, null));
    } else if (term instanceof Compound call) {
      Term last = call.arg(call.functor.arity - 1);
      Var time = last instanceof Var free && !bound.contains(free) ? free : null;
      switch (call.functor.toString()) {
        case "at/2" -> addIf(time != null, new Source(Kind.UNBOUND, goal, time), open);
        case "time_between/3" -> addIf(time != null, new Source(Kind.RANGE, goal, time), open);
        case "in/2" -> addIf(last instanceof Cons, new Source(Kind.SOMETIME, goal, null), open);
        case "sum_list/2", "sumlist/2", "length/2" -> counted(call.arg(0));
        case "foldl/4" -> counted(call.arg(1));
        default -> {
          // Any other use of a time binds it, or shows that its author knows what it is.
          if (!inside(goal, call, bound) && !call.functor.name.name.startsWith("#")) {
            for (Iterator<Source> each = open.iterator(); each.hasNext(); ) {
              if (variables.contains(each.next().time)) {
                each.remove();
              }
            }
          }
        }
      }
    }
    bound.addAll(variables);
  }

  private static void addIf(boolean wanted, Source source, List<Source> open) {
    if (wanted) {
      open.add(source);
    }
  }

  private void counted(Term list) {
    found.addAll(Objects.requireNonNullElse(ifCounted.remove(list), List.of()));
  }

  /** Looks inside a goal that holds other goals; false if it is no such goal. */
  private boolean inside(Phrase goal, Compound call, Set<Var> bound) {
    switch (call.functor.toString()) {
      case "aggregate_all/3", "aggregate/3" -> {
        Term aggregate = call.arg(0);
        switch (aggregate.isCallable() ? Functor.of(aggregate).toString() : "") {
          case "count/0", "sum/1" -> count(goal, bound);
          case "bag/1" -> list(goal, bound);
          case "set/1" -> set(goal, bound);
          default -> sources(goal.arg(1), new HashSet<>(bound));
        }
      }
      case "findall/3", "findall/4" -> list(goal, bound);
      case "bagof/3", "setof/3" -> set(goal, bound);
      case "forall/2" -> forall(goal, bound);
      case "\\+/1", "once/1", "ignore/1", "call/1", "th/2", "during/2", "timeline/3" ->
          sources(goal.arg(0), new HashSet<>(bound));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void count(Phrase tally, Set<Var> bound) {
    for (Source source : sources(tally.arg(1), new HashSet<>(bound))) {
      if (source.kind == Kind.UNBOUND || source.kind == Kind.SOMETIME) {
        found.add(slip(tally, source, "counts an answer once for each of its points"));
      }
    }
  }

  private void list(Phrase tally, Set<Var> bound) {
    for (Source source : sources(tally.arg(1), new HashSet<>(bound))) {
      Slip slip = slip(tally, source, ONCE_A_RUN);
      if (source.kind == Kind.UNBOUND || source.kind == Kind.RANGE) {
        found.add(slip);
      } else {
        ifCounted.putIfAbsent(tally.arg(2).term(), new ArrayList<>());
        ifCounted.get(tally.arg(2).term()).add(slip);
      }
    }
  }

  /** A set is the same however often its members come, unless the time is part of them. */
  private void set(Phrase tally, Set<Var> bound) {
    Set<Var> members = Subterms.variables(tally.arg(0).term());
    Set<Var> withMembers = new HashSet<>(bound);
    withMembers.addAll(members);
    for (Source source : sources(tally.arg(1), new HashSet<>(bound))) {
      if (source.time != null
          ? members.contains(source.time)
          : source.kind == Kind.UNBOUND
              && rules.hiddenBy(source.goal.term(), withMembers) != Hiding.TIME) {
        found.add(slip(tally, source, ONCE_A_RUN));
      }
    }
  }

  /**
   * An action that does not use the time runs once for all its points, which matters if it updates.
   */
  private void forall(Phrase loop, Set<Var> bound) {
    Term action = loop.arg(1).term();
    boolean updates = false;
    Subterms walk = new Subterms(action);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      updates |= part instanceof Compound goal && isUpdate(goal.functor);
    }
    for (Source source : sources(loop.arg(0), new HashSet<>(bound))) {
      if (updates
          && source.kind == Kind.UNBOUND
          && !Subterms.variables(action).contains(source.time)) {
        found.add(slip(loop, source, "acts once for a whole run of consecutive points"));
      }
    }
  }

  private static boolean isUpdate(Functor functor) {
    return functor.name.name.startsWith("assert") || functor.name.name.equals("nb_setval");
  }

  private static Slip slip(Phrase tally, Source source, String effect) {
    String name = NearMisses.indicator(Functor.of(tally.term()));
    if (source.kind == Kind.SOMETIME) {
      return new Slip(
          Slip.Kind.HIDDEN_TIME,
          source.goal.offset(),
          "in may repeat an answer any number of times, so the total of "
              + name
              + " is unspecified",
          "for one answer a point, write time_between(From, To, T), Goal at T");
    }
    String where =
        source.time == null ? NearMisses.indicator(Functor.of(source.goal.term())) : "this goal";
    return new Slip(
        Slip.Kind.HIDDEN_TIME,
        source.goal.offset(),
        where + " leaves a time unbound, so " + name + " " + effect,
        HINT);
  }
}
