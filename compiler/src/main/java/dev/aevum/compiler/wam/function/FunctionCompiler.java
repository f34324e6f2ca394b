package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes a predicate, in one mode, as a function. Where that fits, every path is written to its
 * end, so that each knows its own variables and last call; otherwise branches join.
 *
 * <pre>
 *   otherwise L1;  head and tests of clause 1;
 *     otherwise L2;  head and tests of clause 2;  give_up;  L2:      unless they clash, or 1 cuts
 *   otherwise fail;  rest of clause 1;  return
 *   L1: ...
 * </pre>
 */
final class FunctionCompiler {
  /** The general cases behind paths that are in line. */
  private static final Set<String> RARE = Set.of("functor/3", "arg/3", "=../2", "$theory_call/2");

  private final Mode mode;
  private final FunctionBody code;
  private final Callees callees;
  private final boolean joining;

  /** The goals whose solutions are all tried. Any other call gives up at its second. */
  private final Set<Goal> enumerated = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Those of them that start the goal of an aggregate, and so are likely to have several. */
  private final Set<Goal> leading = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each goal that marks the end of a branch, where the branches join. */
  private final IdentityHashMap<Goal, Meeting> meetings = new IdentityHashMap<>();

  /** A label, where failure goes from there, and the registers of the variables that live on. */
  private record Meeting(int label, int failure, Map<Var, Register> variables) {}

  /** A clause or a branch: the inputs of its head, its goals, and what it would return. */
  private record Alternative(List<Term> head, List<Goal> goals, List<Term> outputs) {}

  /** Where failure goes now, and where it went when each cut level was taken. */
  private record Choices(int failure, Map<Var, Integer> levels) {
    Choices failingTo(int label) {
      return new Choices(label, levels);
    }

    Choices with(Var level) {
      Map<Var, Integer> more = new HashMap<>(levels);
      more.put(level, failure);
      return new Choices(failure, more);
    }
  }

  private FunctionCompiler(Mode mode, Callees callees, boolean joining) {
    this.mode = mode;
    this.callees = callees;
    this.joining = joining;
    code = new FunctionBody(mode.parameters());
  }

  /** The function for a mode, if all that it calls can be functions too. */
  static WamFunction compile(Mode mode, Callees callees) throws Unsuitable {
    FunctionCompiler apart = new FunctionCompiler(mode, callees, false);
    try {
      return apart.compile();
    } catch (Unsuitable e) {
      if (!apart.code.isFull()) {
        throw e;
      }
      return new FunctionCompiler(mode, callees, true).compile();
    }
  }

  private WamFunction compile() throws Unsuitable {
    CorePredicate predicate = mode.predicate();
    List<Alternative> alternatives = new ArrayList<>();
    for (CoreClause clause : callees.clauses(predicate)) {
      alternatives.add(
          new Alternative(
              mode.inputs().stream().map(clause.head()::get).toList(),
              goals(clause.body()),
              mode.outputs().stream().map(clause.head()::get).toList()));
    }
    Values values = new Values(code, callees.sharing);
    int next = mode.inputs().size();
    for (Var register : predicate.scope().readBy(predicate)) {
      values.set(register, new Register(next++, false));
    }
    choose(
        alternatives,
        List.of(),
        values,
        new Choices(FunctionStep.FAILURE, Map.of()).with(predicate.level()));
    return new WamFunction(mode, code.steps);
  }

  private static List<Goal> goals(Goal... parts) {
    return Goal.and(parts).conjuncts();
  }

  private void choose(List<Alternative> all, List<Goal> rest, Values before, Choices outer)
      throws Unsuitable {
    for (int i = 0; i < all.size(); i++) {
      Alternative own = all.get(i);
      List<Alternative> later = all.subList(i + 1, all.size());
      int next = later.isEmpty() ? outer.failure : code.newLabel();
      Values values = before.copy();
      code.add(new FunctionStep.Otherwise(next));
      int tested = enter(own, values);
      List<Goal> body = own.goals.subList(tested, own.goals.size());
      List<Alternative> rivals =
          later.stream()
              .filter(
                  other ->
                      !HeadOverlap.clash(own.head, other.head)
                          && !HeadOverlap.areApart(own.goals, other.goals))
              .toList();
      boolean prunes = mode.first() || body.stream().anyMatch(Goal.Cut.class::isInstance);
      // A dated clause often fails late, at a look-up, so a rival that applies is no second
      // solution yet.
      boolean alone =
          rivals.isEmpty()
              || !prunes
                  && !(mayKeep() && mode.predicate().reads().contains(MachineRegister.T))
                  && rest.stream().noneMatch(Goal.Fail.class::isInstance)
                  && refute(rivals, own, before);
      Choices choices = alone ? outer : outer.failingTo(next);
      code.add(new FunctionStep.Otherwise(choices.failure));
      run(goals(Goal.and(body), Goal.and(rest)), own.outputs, values, choices);
      if (!later.isEmpty()) {
        code.add(new FunctionStep.Mark(next));
      }
    }
    if (all.isEmpty()) {
      code.add(new FunctionStep.Fail());
    }
  }

  /** Writes the head and the leading tests of an alternative, and gives the number of those. */
  private int enter(Alternative alternative, Values values) throws Unsuitable {
    for (int i = 0; i < alternative.head.size(); i++) {
      values.match(new Register(i, false), alternative.head.get(i));
    }
    int count = 0;
    for (; count < alternative.goals.size() && Tests.has(alternative.goals.get(count)); count++) {
      new Tests(code, values).write(alternative.goals.get(count));
    }
    return count;
  }

  /** Writes checks that no rival applies too. False, with none written, if one always would. */
  private boolean refute(List<Alternative> rivals, Alternative own, Values before)
      throws Unsuitable {
    int start = code.steps.size();
    for (Alternative rival : rivals) {
      int refuted = code.newLabel();
      code.add(new FunctionStep.Otherwise(refuted));
      int first = code.steps.size();
      int tests = enter(rival, before.copy());
      while (code.steps.size() > first && !mayFail(code.steps.get(code.steps.size() - 1))) {
        code.steps.remove(code.steps.size() - 1);
      }
      boolean untested =
          rival.goals.subList(0, tests).stream().allMatch(Goal.Evaluate.class::isInstance);
      if (code.steps.size() == first
          || untested && HeadOverlap.subsume(rival.head, own.head, new HashMap<>())) {
        code.steps.subList(start, code.steps.size()).clear();
        return false;
      }
      code.add(new FunctionStep.GiveUp());
      code.add(new FunctionStep.Mark(refuted));
    }
    return true;
  }

  private static boolean mayFail(FunctionStep step) {
    return !(step instanceof FunctionStep.Plain plain
        && (plain.instruction() instanceof Instruction.Put
            || plain.instruction() instanceof Instruction.Evaluate));
  }

  /** Writes goals to the end of the path. */
  private void run(List<Goal> goals, List<Term> outputs, Values values, Choices given)
      throws Unsuitable {
    Choices choices = given;
    for (int i = 0; i < goals.size(); i++) {
      Goal goal = goals.get(i);
      List<Goal> rest = goals.subList(i + 1, goals.size());
      if (Tests.has(goal)) {
        new Tests(code, values).write(goal);
        if (code.hasFailed()) {
          return;
        }
      } else if (goal instanceof Goal.Cut cut && choices.levels.containsKey(cut.level())) {
        choices = choices.failingTo(Objects.requireNonNull(choices.levels.get(cut.level())));
        code.add(new FunctionStep.Otherwise(choices.failure));
      } else if (Questions.readsRows(goal) || new Questions(code, values).generates(goal)) {
        choices = rows(goal, rest, values, choices);
      } else if (goal instanceof Goal.Call call
          && call.callee() instanceof CorePredicate callee
          && !unfolds(call, callee, rest, values)) {
        if (call(callee, call.terms(), rest, outputs, values, choices)) {
          return;
        }
      } else if (!asks(goal, values)) {
        branch(goal, Goal.and(rest), outputs, values, choices);
        return;
      }
    }
    boolean isLast = choices.failure == FunctionStep.FAILURE || mode.first();
    if (!isLast && !mayKeep()) {
      throw new Unsuitable();
    }
    List<Operand> results = new ArrayList<>();
    for (Term output : outputs) {
      results.add(values.output(output));
    }
    code.add(isLast ? new FunctionStep.Return(results) : new FunctionStep.Keep(results));
  }

  /** Whether alternatives may be tried that the caller might never ask for: not if they recurse. */
  private boolean mayKeep() {
    return callees.sharing && callees.recursion.isBounded(mode.predicate());
  }

  /** Writes a goal if it is one call of the runtime or the library. */
  private boolean asks(Goal goal, Values values) throws Unsuitable {
    if (goal instanceof Goal.Call call
        && call.callee() instanceof Symbol symbol
        && callees.sharing
        && Questions.isPure(symbol)) {
      new Questions(code, values).call(call, symbol, callees.linkage);
      return true;
    }
    if (goal instanceof Goal.Apply apply && Folds.OPERATIONS.contains(apply.operation())) {
      new Questions(code, values).fold(apply);
      return true;
    }
    return goal.equals(PlainPoint.ONLY) || goal.equals(PlainPoint.EXHAUSTED);
  }

  /** Whether the goals after a call gather all its solutions. */
  private static boolean wantsAll(List<Goal> rest) {
    return rest.stream()
        .takeWhile(goal -> !(goal instanceof Goal.Cut))
        .anyMatch(goal -> goal.equals(PlainPoint.EXHAUSTED) || Folds.isStep(goal));
  }

  private boolean wantsFirst(List<Goal> rest) {
    return rest.isEmpty() ? mode.first() : rest.get(0) instanceof Goal.Cut;
  }

  /** Writes a goal that reads rows. Where several may be tried, failure comes back for the next. */
  private Choices rows(Goal goal, List<Goal> rest, Values values, Choices outer) throws Unsuitable {
    boolean loops = enumerated.contains(goal) || wantsFirst(rest);
    if (!callees.sharing || (!loops && goal instanceof Goal.Call)) {
      throw new Unsuitable();
    }
    Questions questions = new Questions(code, values);
    if (!loops && questions.lookUp(goal)) {
      return outer;
    }
    Questions.Opened rows = questions.open(goal);
    Choices choices = loops ? outer.failingTo(code.newLabel()) : outer;
    if (loops) {
      code.add(new FunctionStep.Mark(choices.failure));
    }
    questions.advance(rows);
    if (loops) {
      code.add(new FunctionStep.Otherwise(choices.failure));
    } else {
      questions.requireLast(rows);
    }
    questions.match(rows);
    return choices;
  }

  /**
   * Whether a call is written in line: so that each of its solutions can be tried, or so that a
   * recursion through one other clause becomes a loop.
   */
  private boolean unfolds(Goal.Call call, CorePredicate callee, List<Goal> rest, Values values) {
    if (rest.isEmpty() && !mode.first() && callees.onlyLeadsBack(callee, mode.predicate())) {
      return true;
    }
    return enumerated.contains(call)
        && !wantsFirst(rest)
        && (callees.isData(callee)
            || (leading.contains(call)
                && !callees.recursion.isRecursive(callee)
                && call.arguments().stream().anyMatch(values::isFree)));
  }

  /** Has all the solutions of the calls in a goal tried, where that can be done. */
  private Goal enumerate(Goal goal, boolean leads) {
    boolean first = leads;
    for (Goal part : goal.conjuncts()) {
      enumerated.add(part);
      if (first) {
        leading.add(part);
      }
      List<Goal> inner = part.parts();
      for (Goal branch : inner.subList(part instanceof Goal.If ? 1 : 0, inner.size())) {
        enumerate(branch, first);
      }
      first &= Tests.has(part);
    }
    return goal;
  }

  /** Writes a goal that ends the straight run, with all that follows it. */
  private void branch(Goal goal, Goal rest, List<Term> outputs, Values values, Choices choices)
      throws Unsuitable {
    if (goal instanceof Goal.If choice) {
      conditional(choice, rest, outputs, values, choices);
    } else if (meetings.containsKey(goal)) {
      meet(meetings.get(goal), values, choices);
    } else if (goal instanceof Goal.Call call && call.callee() instanceof CorePredicate callee) {
      Goal body = callees.unfold(call, callee);
      run(
          goals(enumerated.contains(call) ? enumerate(body, leading.contains(call)) : body, rest),
          outputs,
          values,
          choices);
    } else if (goal instanceof Goal.Call call && Folds.has(call) && callees.sharing) {
      Goal generator = enumerate(callees.called(Folds.closure(call), call.scope()), true);
      run(goals(Folds.loop(call, generator, values), rest), outputs, values, choices);
    } else if (goal instanceof Goal.Or) {
      List<Alternative> branches = new ArrayList<>();
      Goal last = goal;
      for (; last instanceof Goal.Or either; last = either.right()) {
        branches.add(new Alternative(List.of(), goals(either.left()), outputs));
      }
      branches.add(new Alternative(List.of(), goals(last), outputs));
      choose(branches, goals(rest), values, choices);
    } else if (goal instanceof Goal.Local local) {
      run(goals(local.goal(), rest), outputs, values, choices.with(local.level()));
    } else if (goal instanceof Goal.Fail) {
      code.add(new FunctionStep.Fail());
    } else if (PlainPoint.is(goal, Operation.CALL_IF_ASSERTED)
        || goal instanceof Goal.Call call
            && call.callee() instanceof Symbol symbol
            && (symbol.has(Property.NEVER_RETURNS) || RARE.contains(symbol.functor().toString()))
            && !binds(symbol, call.arguments(), values)) {
      code.add(new FunctionStep.GiveUp());
    } else {
      throw new Unsuitable();
    }
  }

  private void conditional(
      Goal.If choice, Goal rest, List<Term> outputs, Values values, Choices choices)
      throws Unsuitable {
    Goal condition = choice.condition();
    if (!condition.anyMatch(PlainPoint.ONLY::equals)) {
      enumerate(condition, false);
    }
    Meeting meeting = joins(choice) ? meeting(choice, rest, outputs, values, choices) : null;
    Goal ending = rest;
    if (meeting != null) {
      ending = Goal.apply(Operation.WAKE);
      meetings.put(ending, meeting);
    }
    Var commit = new Var(0);
    int otherwise = code.newLabel();
    code.add(new FunctionStep.Otherwise(otherwise));
    run(
        goals(condition, new Goal.Cut(commit), choice.then(), ending),
        outputs,
        values.copy(),
        choices.with(commit).failingTo(otherwise));
    code.add(new FunctionStep.Mark(otherwise));
    code.add(new FunctionStep.Otherwise(choices.failure));
    // These guard a context or a time that turns out to be no plain one.
    if (PlainPoint.is(condition, Operation.CXT_IS_PLAIN)
        || PlainPoint.is(condition, Operation.TIME_AT)) {
      code.add(new FunctionStep.GiveUp());
    } else {
      run(goals(choice.otherwise(), ending), outputs, values.copy(), choices);
    }
    if (meeting != null && meetings.remove(ending) != null && code.leadsTo(meeting.label)) {
      code.add(new FunctionStep.Mark(meeting.label));
      code.add(new FunctionStep.Otherwise(choices.failure));
      meeting.variables.forEach(values::set);
      run(goals(rest), outputs, values, choices);
    }
  }

  /** Whether both branches go on, and neither can change where failure goes. */
  private boolean joins(Goal.If choice) {
    return joining
        && Stream.of(choice.then(), choice.otherwise())
            .noneMatch(
                branch ->
                    branch instanceof Goal.Fail
                        || branch.anyMatch(
                            part ->
                                part instanceof Goal.Cut
                                    || part instanceof Goal.Or
                                    || (enumerated.contains(part) && !Tests.has(part))));
  }

  private Meeting meeting(
      Goal.If choice, Goal rest, List<Term> outputs, Values values, Choices choices)
      throws Unsuitable {
    Set<Var> live = values.freeIn(rest);
    for (Term output : outputs) {
      live.addAll(values.free(output));
    }
    // The end of an enclosing branch hands on its own variables.
    for (Meeting outer : meetings.values()) {
      for (Var variable : outer.variables.keySet()) {
        live.addAll(values.free(variable));
      }
    }
    Map<Var, Register> variables = new LinkedHashMap<>();
    for (Var variable : values.freeIn(choice)) {
      if (live.contains(variable)) {
        variables.put(variable, code.newRegister());
      }
    }
    return new Meeting(code.newLabel(), choices.failure, variables);
  }

  private void meet(Meeting meeting, Values values, Choices choices) throws Unsuitable {
    if (choices.failure != meeting.failure) {
      throw new Unsuitable();
    }
    for (Map.Entry<Var, Register> variable : meeting.variables.entrySet()) {
      code.add(
          new FunctionStep.Plain(
              new Instruction.Put(variable.getValue(), values.output(variable.getKey()))));
    }
    code.add(new FunctionStep.Otherwise(meeting.label));
    code.add(new FunctionStep.Fail());
  }

  /** Whether an inspection is written in the mode that builds, and so is no rare path. */
  private static boolean binds(Symbol symbol, List<Term> arguments, Values values) {
    return switch (symbol.functor().name.name) {
      case "functor", "arg" -> values.isFree(arguments.get(0));
      case "=.." -> values.resolve(Cons.end(arguments.get(1))) != Atom.NIL;
      default -> false;
    };
  }

  /** Writes a call; true if it is a loop, which ends the path. */
  private boolean call(
      CorePredicate predicate,
      List<Term> arguments,
      List<Goal> rest,
      List<Term> outputs,
      Values values,
      Choices choices)
      throws Unsuitable {
    List<Integer> positions = new ArrayList<>();
    List<Term> wanted = new ArrayList<>();
    List<Term> given = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Term argument = values.resolve(arguments.get(i));
      if (!values.isFree(argument)) {
        given.add(argument);
      } else if (i >= predicate.arity()
          || wanted.contains(argument)
          || wanted.size() == Functions.MOST_OUTPUTS) {
        throw new Unsuitable();
      } else {
        positions.add(i);
        wanted.add(argument);
      }
    }
    Mode callee = new Mode(predicate, positions, wantsFirst(rest));
    List<Operand> inputs = values.inputs(given);
    if (rest.isEmpty()
        && choices.failure == FunctionStep.FAILURE
        && callee.equals(mode)
        && loop(inputs, wanted, outputs, values)) {
      return true;
    }
    List<Register> results = new ArrayList<>();
    for (Term variable : wanted) {
      results.add(code.newRegister());
      values.set((Var) variable, results.get(results.size() - 1));
    }
    code.add(new FunctionStep.Call(callee, inputs, results, wantsAll(rest)));
    return false;
  }

  /** Writes a loop, if each output is the call's own after some known list elements. */
  private boolean loop(List<Operand> inputs, List<Term> wanted, List<Term> outputs, Values values)
      throws Unsuitable {
    List<List<Term>> fronts = new ArrayList<>();
    for (int i = 0; i < outputs.size(); i++) {
      List<Term> front = new ArrayList<>();
      Term rest = values.resolve(outputs.get(i));
      for (; rest instanceof Cons cell; rest = values.resolve(cell.tail)) {
        front.add(cell.head);
      }
      if (rest != wanted.get(i) || values.free(outputs.get(i)).size() != 1) {
        return false;
      }
      fronts.add(front);
    }
    List<List<Operand>> elements = new ArrayList<>();
    for (List<Term> front : fronts) {
      elements.add(values.inputs(front));
    }
    code.add(new FunctionStep.Loop(inputs, elements));
    return true;
  }
}
