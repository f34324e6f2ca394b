package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes a predicate, in one mode, as a function. Every path is written to its end, so that each
 * knows its own variables and last call.
 *
 * <pre>
 *   otherwise L1;  head and tests of clause 1;
 *     otherwise L2;  head and tests of clause 2;  give_up;  L2:      unless they clash, or 1 cuts
 *   otherwise fail;  rest of clause 1;  return
 *   L1: ...
 * </pre>
 */
final class FunctionCompiler {
  /** Goals that are reached only on the way to an error, or in a mode that binds. */
  private static final Set<String> RARE =
      Set.of(
          "throw/1",
          "type_error/2",
          "domain_error/2",
          "existence_error/2",
          "instantiation_error/1",
          "functor/3",
          "arg/3",
          "=../2");

  private final Mode mode;
  private final FunctionBody code;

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

  private FunctionCompiler(Mode mode) {
    this.mode = mode;
    code = new FunctionBody(mode.inputs().size());
  }

  /** The function for a mode, if all that it calls can be functions too. */
  static WamFunction compile(Mode mode, List<CoreClause> clauses, boolean sharing)
      throws Unsuitable {
    FunctionCompiler compiler = new FunctionCompiler(mode);
    List<Alternative> alternatives = new ArrayList<>();
    for (CoreClause clause : clauses) {
      alternatives.add(
          new Alternative(
              mode.inputs().stream().map(clause.head()::get).toList(),
              goals(clause.body()),
              mode.outputs().stream().map(clause.head()::get).toList()));
    }
    Choices none = new Choices(FunctionStep.FAILURE, Map.of()).with(mode.predicate().level());
    compiler.choose(alternatives, List.of(), new Values(compiler.code, sharing), none);
    return new WamFunction(mode, compiler.code.steps);
  }

  private static List<Goal> goals(Goal... parts) {
    return Goal.and(parts).conjuncts().stream()
        .filter(goal -> !(goal instanceof Goal.Line))
        .filter(goal -> !(goal instanceof Goal.Apply apply && apply.operation() == Operation.WAKE))
        .toList();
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
          later.stream().filter(other -> !HeadOverlap.clash(own.head, other.head)).toList();
      boolean prunes = mode.first() || body.stream().anyMatch(Goal.Cut.class::isInstance);
      boolean alone = rivals.isEmpty() || !prunes && refute(rivals, own, before);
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
      } else if (goal instanceof Goal.Call call && call.callee() instanceof CorePredicate callee) {
        if (call(callee, call.arguments(), rest, outputs, values, choices)) {
          return;
        }
      } else {
        branch(goal, Goal.and(rest), outputs, values, choices);
        return;
      }
    }
    if (choices.failure != FunctionStep.FAILURE && !mode.first()) {
      throw new Unsuitable();
    }
    List<Operand> results = new ArrayList<>();
    for (Term output : outputs) {
      results.add(values.output(output));
    }
    code.add(new FunctionStep.Return(results));
  }

  /** Writes a goal that ends the straight run, with all that follows it. */
  private void branch(Goal goal, Goal rest, List<Term> outputs, Values values, Choices choices)
      throws Unsuitable {
    if (goal instanceof Goal.If choice) {
      Var commit = new Var(0);
      int otherwise = code.newLabel();
      code.add(new FunctionStep.Otherwise(otherwise));
      run(
          goals(choice.condition(), new Goal.Cut(commit), choice.then(), rest),
          outputs,
          values.copy(),
          choices.with(commit).failingTo(otherwise));
      code.add(new FunctionStep.Mark(otherwise));
      code.add(new FunctionStep.Otherwise(choices.failure));
      run(goals(choice.otherwise(), rest), outputs, values, choices);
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
    } else if (goal instanceof Goal.Call call
        && call.callee() instanceof Symbol symbol
        && RARE.contains(symbol.functor().toString())
        && !binds(symbol, call.arguments(), values)) {
      code.add(new FunctionStep.GiveUp());
    } else {
      throw new Unsuitable();
    }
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
      } else if (wanted.contains(argument) || wanted.size() == Functions.MOST_OUTPUTS) {
        throw new Unsuitable();
      } else {
        positions.add(i);
        wanted.add(argument);
      }
    }
    boolean first = rest.isEmpty() ? mode.first() : rest.get(0) instanceof Goal.Cut;
    Mode callee = new Mode(predicate, positions, first);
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
    code.add(new FunctionStep.Call(callee, inputs, results));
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
