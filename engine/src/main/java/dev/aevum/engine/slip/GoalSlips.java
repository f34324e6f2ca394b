package dev.aevum.engine.slip;

import dev.aevum.engine.module.Modules;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Finds the slips in a goal that a person typed. It needs only the compiled program. */
public final class GoalSlips {
  private final Machine m;
  private final List<Slip> found = new ArrayList<>();
  private final Deque<Phrase> goals = new ArrayDeque<>();

  private record Typed(Term term, int offset, ReadTerm read, String source) implements Phrase {
    @Override
    public Phrase arg(int index) {
      Compound parent = (Compound) term;
      return new Typed(parent.arg(index), read.offsetOfArgument(parent, index), read, source);
    }
  }

  private GoalSlips(Machine m) {
    this.m = m;
  }

  /** The slips in a goal or a fact, which must have no syntax error. */
  public static List<Slip> in(Machine m, String text) {
    ReadTerm read = TermReader.parse(text, Syntax.of(m), m);
    Phrase goal = new Typed(read.term().deref(), read.offset(), read, text);
    GoalSlips slips = new GoalSlips(m);
    slips.found.addAll(DateSlips.inTerm(goal, Timeline.of(m)));
    if (!Program.of(m).image().defines(Annotation.AT.functor)) {
      slips.found.addAll(HiddenTimes.in(goal, Set.of(), HiddenTimes.UNKNOWN_RULES));
    }
    slips.goals.push(goal);
    while (!slips.goals.isEmpty()) {
      Phrase next = slips.goals.pop();
      if (next.term() instanceof Compound compound) {
        slips.visit(next, compound);
      }
    }
    return slips.found;
  }

  private void visit(Phrase goal, Compound term) {
    if (ArithmeticSlips.evaluates(term.functor)) {
      found.addAll(ArithmeticSlips.in(goal));
      return;
    }
    switch (term.functor.toString()) {
      case ":>/2", ":</2" -> context(goal.arg(0));
      case "::/2" -> unit(goal.arg(0), true);
      default -> floats(goal, term);
    }
    for (int i = term.functor.arity - 1; i >= 0; i--) {
      if (term.arg(i) instanceof Compound && isGoal(term.functor, i)) {
        goals.push(goal.arg(i));
      }
    }
  }

  /** Looks for floats in the arguments that an entry declares as decimals. */
  private void floats(Phrase goal, Compound term) {
    for (int i = 0; i < term.functor.arity; i++) {
      if (term.arg(i) instanceof Real real && Double.isFinite(real.value) && isDecimal(term, i)) {
        found.add(
            new Slip(
                Slip.Kind.INEXACT,
                goal.arg(i).offset(),
                real + " is a float here, and the entry takes a decimal",
                "put :- set_prolog_flag(decimals, exact). at the top of the program"));
      }
    }
  }

  private boolean isDecimal(Compound goal, int index) {
    for (Term declaration : Program.of(m).image().declarations("entry")) {
      if (((Compound) declaration).arg(0) instanceof Compound entry
          && entry.functor == goal.functor
          && entry.arg(index) instanceof Compound moded
          && moded.arg(0) instanceof Compound typed) {
        return typed.arg(1) == Atom.of("decimal");
      }
    }
    return false;
  }

  private boolean isGoal(Functor parent, int index) {
    return switch (parent.toString()) {
      case ",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1", ":^/1", ":#/1", "call/1" -> true;
      case "not/1", "once/1", "ignore/1", "forall/2" -> true;
      case ":>/2", ":</2", "::/2", ":/2", "^/2" -> index == 1;
      case "at/2", "th/2", "in/2", "during/2", "timeline/3" -> index == 0;
      default -> {
        String modes = Modules.of(m).resolve(Qualified.USER, parent).modes();
        yield modes.startsWith("0", index) || modes.startsWith("^", index);
      }
    };
  }

  /** Visits a unit or a list of them, with or without an annotation. */
  private void context(Phrase units) {
    boolean annotated =
        Annotation.ofContext(Program.of(m).units(), units.term()) != null
            || units.term().has(Functor.of("during", 2));
    Phrase rest = annotated ? units.arg(0) : units;
    for (; rest.term() instanceof Cons; rest = rest.arg(1)) {
      unit(rest.arg(0), false);
    }
    if (rest.term() != Atom.NIL) {
      unit(rest, false);
    }
  }

  private void unit(Phrase descriptor, boolean bareNames) {
    if (!descriptor.term().isCallable() || Program.of(m).units().named(descriptor.term()) != null) {
      return;
    }
    Functor typed = Functor.of(descriptor.term());
    List<Functor> declared = new ArrayList<>();
    for (Unit unit : Program.of(m).units().all()) {
      if (bareNames && unit.descriptor.name == descriptor.term()) {
        return;
      }
      declared.add(unit.descriptor);
    }
    found.add(
        new Slip(
            Slip.Kind.UNKNOWN_UNIT,
            descriptor.offset(),
            "the unit " + NearMisses.indicator(typed) + " is not declared",
            NearMisses.hint(typed, declared)));
  }
}
