package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The built-ins with which the library gathers a ground program, and asks about it. */
public final class Grounding extends Opaque {
  private final GroundProgram program = new GroundProgram();
  private final Map<Variant, Integer> numbers = new HashMap<>();
  private final Deque<Term> unexpanded = new ArrayDeque<>();

  private Grounding() {}

  @Builtin("$grounding")
  public static Term create() {
    return new Grounding();
  }

  /** The number of {@code Atom-Moment}. A new one waits for its clauses. */
  @Builtin("$grounding_atom")
  public static Term atom(Term grounding, Term dated) {
    Grounding self = (Grounding) grounding;
    Variant key = new Variant(dated);
    if (!key.isGround()) {
      throw Errors.of(
          Atom.of("instantiation_error"),
          "an atom that rests on a disjunction is left with a variable: "
              + Functor.of(((Compound) dated).arg(0)));
    }
    Integer number = self.numbers.get(key);
    if (number == null) {
      number = self.program.newAtom();
      self.numbers.put(key, number);
      self.unexpanded.add(Functor.MINUS.apply(Int.of(number), key.term()));
    }
    return Int.of(number);
  }

  /** A number for a part of the question. */
  @Builtin("$grounding_goal")
  public static Term goal(Term grounding) {
    return Int.of(((Grounding) grounding).program.newAtom());
  }

  /** Takes a waiting {@code Number-(Atom-Moment)}, and fails if there is none. */
  @Builtin("$grounding_next")
  public static @Nullable Term next(Term grounding) {
    return ((Grounding) grounding).unexpanded.poll();
  }

  @Builtin("$grounding_clause")
  public static void clause(Term grounding, Term heads, Term body) {
    ((Grounding) grounding)
        .program.add(new TreeSet<>(integers(heads)), new TreeSet<>(integers(body)));
  }

  @Builtin("$grounding_frontier")
  public static void frontier(Term grounding, Term atom) {
    ((Grounding) grounding).program.putOnFrontier((int) ((Int) atom).value);
  }

  /** Gives {@code Goals-Settled}: those of the goals that are true in every model. */
  @Builtin("$grounding_certain")
  public static Term certain(Machine m, Term grounding, Term goals) {
    Consequences consequences = new Consequences(m, ((Grounding) grounding).program);
    Map<Integer, ModelVerdict> verdicts = new TreeMap<>();
    for (int goal : integers(goals)) {
      verdicts.put(goal, consequences.decide(List.of(goal)));
    }
    return outcome(verdicts);
  }

  /** Gives {@code Goals-Settled}: those of the goals that are true in some minimal model. */
  @Builtin("$grounding_possible")
  public static Term possible(Machine m, Term grounding, Term goals) {
    Map<Integer, ModelVerdict> verdicts = new TreeMap<>();
    GroundProgram program = ((Grounding) grounding).program;
    Consequences consequences = new Consequences(m, program);
    MinimalModels models = null;
    for (int goal : integers(goals)) {
      ModelVerdict verdict = consequences.decide(List.of(goal));
      if (verdict != ModelVerdict.YES) {
        models = models == null ? new MinimalModels(m, program) : models;
        verdict = models.decide(goal);
      }
      verdicts.put(goal, verdict);
    }
    return outcome(verdicts);
  }

  /** Gives {@code Sets-Settled}: the minimal sets of goals of which every model has one. */
  @Builtin("$grounding_sets")
  public static Term sets(Machine m, Term grounding, Term goals) {
    DisjunctiveAnswers answers =
        new DisjunctiveAnswers(m, ((Grounding) grounding).program, integers(goals));
    List<Term> sets = new ArrayList<>();
    for (List<Integer> set : answers.sets()) {
      List<Term> members = new ArrayList<>();
      for (int member : set) {
        members.add(Int.of(member));
      }
      sets.add(Cons.list(members));
    }
    return Functor.MINUS.apply(Cons.list(sets), Atom.of(answers.isSettled()));
  }

  private static Term outcome(Map<Integer, ModelVerdict> verdicts) {
    List<Term> goals = new ArrayList<>();
    for (Map.Entry<Integer, ModelVerdict> each : verdicts.entrySet()) {
      if (each.getValue() == ModelVerdict.YES) {
        goals.add(Int.of(each.getKey()));
      }
    }
    return Functor.MINUS.apply(
        Cons.list(goals), Atom.of(!verdicts.containsValue(ModelVerdict.UNKNOWN)));
  }

  private static List<Integer> integers(Term list) {
    List<Integer> integers = new ArrayList<>();
    for (Term element : Cons.elements(list)) {
      integers.add((int) ((Int) element.deref()).value);
    }
    return integers;
  }
}
