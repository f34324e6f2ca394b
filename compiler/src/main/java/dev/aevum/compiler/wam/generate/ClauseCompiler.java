package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.PathMap;
import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.Block;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Target;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.compiler.wam.Transfer.Branch;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a clause into blocks. A block ends at each call and each branching. */
final class ClauseCompiler {
  /** Keeps a block well inside the size of method that HotSpot compiles. */
  private static final int LONGEST_BLOCK = 100;

  /** Tests are always written in line, so those of one choice share a limit. */
  static final int MOST_TESTED_NODES = 150;

  /**
   * Where a path ends: in a block that joins branches, with the registers it wants, or in success.
   */
  private record Exit(@Nullable Block join, Map<Var, Register> variables) {
    static final Exit PROCEED = new Exit(null, Map.of());
  }

  private final PredicateCompiler predicate;
  private final CoreClause source;
  private final TermCompiler.Clause clause;
  private final Escapes escapes;
  private final Set<Var> settings = new HashSet<>();
  private int line;

  ClauseCompiler(PredicateCompiler predicate, CoreClause source, int firstRegister) {
    this.predicate = predicate;
    this.source = source;
    clause = new TermCompiler.Clause(source, firstRegister);
    escapes = new Escapes(clause);
    line = source.line();
  }

  /** Compiles the clause, given where its predicate's level and machine registers are. */
  Block compile(Map<Var, Operand> given) {
    TermCompiler path = new TermCompiler(clause, new PathMap<>());
    given.forEach(path.known()::put);
    markLine(path);
    for (int i = 0; i < source.head().size(); i++) {
      path.get(new Register(i, false), source.head().get(i));
    }
    return run(source.body().conjuncts(), path, Exit.PROCEED);
  }

  private void markLine(TermCompiler path) {
    if (line > 0) {
      path.code().add(new Instruction.Line(line));
    }
  }

  private Block continueWith(List<Goal> goals, TermCompiler path, Exit exit) {
    if (goals.isEmpty() || !(goals.get(0) instanceof Goal.Line)) {
      markLine(path);
    }
    return run(goals, path, exit);
  }

  private Block run(List<Goal> goals, TermCompiler path, Exit exit) {
    int size = 0;
    for (int i = 0; i < goals.size(); i++) {
      List<Goal> rest = goals.subList(i + 1, goals.size());
      int before = path.code().size();
      Transfer transfer =
          size > LONGEST_BLOCK
              ? new Transfer.Jump(continueWith(goals.subList(i, goals.size()), path.next(), exit))
              : goal(goals.get(i), rest, path, exit);
      if (transfer != null) {
        return predicate.block(path.code(), transfer);
      }
      for (Instruction added : path.code().subList(before, path.code().size())) {
        size += added.inputs().stream().mapToInt(Pattern::size).sum();
      }
    }
    if (exit.join == null) {
      return predicate.block(path.code(), new Transfer.Proceed());
    }
    exit.variables.forEach(
        (variable, register) ->
            path.code()
                .add(
                    new Instruction.Put(
                        register,
                        path.known().has(variable) ? path.put(variable) : new Pattern.Unused())));
    return predicate.block(path.code(), new Transfer.Jump(exit.join));
  }

  /**
   * Compiles a goal. If it ends the block, the rest is compiled too, and this gives the transfer.
   */
  private @Nullable Transfer goal(Goal goal, List<Goal> rest, TermCompiler path, Exit exit) {
    List<Instruction> code = path.code();
    if (goal instanceof Goal.Line mark) {
      if (mark.number() != line || code.isEmpty()) {
        line = mark.number();
        markLine(path);
      }
    } else if (goal instanceof Goal.Unify unify) {
      path.unify(unify.left(), unify.right());
    } else if (goal instanceof Goal.Evaluate evaluate) {
      Pattern expression = path.expression(evaluate.expression());
      Register result = path.newResult();
      code.add(
          new Instruction.Evaluate(
              result, expression, clause.isOnlyComputedWith(evaluate.result())));
      path.get(result, evaluate.result());
    } else if (goal instanceof Goal.Compare compare) {
      code.add(
          new Instruction.Compare(
              compare.comparison(),
              path.expression(compare.left()),
              path.expression(compare.right())));
    } else if (goal instanceof Goal.Cut cut) {
      code.add(
          new Instruction.Cut((Register) Objects.requireNonNull(path.known().get(cut.level()))));
    } else if (goal instanceof Goal.Apply apply) {
      return apply(apply, rest, path, exit);
    } else if (goal instanceof Goal.Call call) {
      return call(call, rest, path, exit);
    } else if (goal instanceof Goal.Local local) {
      Register level = clause.newRegister(true);
      code.add(new Instruction.GetLevel(level));
      path.known().put(local.level(), level);
      return new Transfer.Jump(
          continueWith(Goal.and(local.goal(), Goal.and(rest)).conjuncts(), path.next(), exit));
    } else if (goal instanceof Goal.Fail) {
      return new Transfer.Fail();
    } else {
      return choice(goal, rest, path, exit);
    }
    return null;
  }

  private @Nullable Transfer apply(
      Goal.Apply apply, List<Goal> rest, TermCompiler path, Exit exit) {
    Operation operation = apply.operation();
    List<Operand> operands = path.putAll(apply.arguments());
    if (operation.routine().isCall()) {
      return call(
          new Target.Linked(operation.mnemonic(), operation.routine()),
          operands,
          Transfer.Setting.NONE,
          rest,
          path,
          exit);
    }
    Register result = apply.result() == null ? null : clause.newRegister(false);
    path.code().add(new Instruction.Primitive(operation, operands, result));
    if (apply.result() != null && result != null) {
      path.known().put(apply.result(), result);
      if (operation.setsRegister()) {
        settings.add(apply.result());
      }
    }
    return null;
  }

  private @Nullable Transfer call(Goal.Call call, List<Goal> rest, TermCompiler path, Exit exit) {
    Target target = predicate.target(call.callee());
    if (!(target instanceof Target.Linked builtin) || builtin.routine().isCall()) {
      Transfer.Setting setting =
          new Transfer.Setting(
              setting(call.scope().context(), path), setting(call.scope().time(), path));
      return call(target, path.putAll(call.terms()), setting, rest, path, exit);
    }
    List<Term> inputs = new ArrayList<>(call.terms());
    if (builtin.routine().result() != Routine.Result.TERM) {
      path.code().add(new Instruction.CallBuiltin(builtin, path.putAll(inputs), null));
      return null;
    }
    Term output = inputs.remove(call.arguments().size() - 1);
    List<Operand> operands = path.putAll(inputs);
    Register result = clause.newRegister(false);
    path.code().add(new Instruction.CallBuiltin(builtin, operands, result));
    path.get(result, output);
    return null;
  }

  private @Nullable Register setting(Var register, TermCompiler path) {
    return settings.contains(register) ? (Register) path.known().get(register) : null;
  }

  private Transfer call(
      Target target,
      List<Operand> arguments,
      Transfer.Setting setting,
      List<Goal> rest,
      TermCompiler path,
      Exit exit) {
    boolean last = exit.join == null && isEmpty(rest);
    return new Transfer.Call(
        target, arguments, setting, last ? null : continueWith(rest, path.next(), exit));
  }

  private static boolean isEmpty(List<Goal> goals) {
    return goals.stream().allMatch(goal -> goal instanceof Goal.Line);
  }

  private Transfer choice(Goal goal, List<Goal> rest, TermCompiler path, Exit outer) {
    int start = line;
    Exit exit = isEmpty(rest) ? outer : join(goal, rest, path, outer);
    Register level = clause.newRegister(true);
    TermCompiler first = path.branch();
    Goal tried = goal.parts().get(0);
    if (goal instanceof Goal.If conditional) {
      Var commit = new Var(0);
      first.known().put(commit, level);
      tried = Goal.and(tried, new Goal.Cut(commit), conditional.then());
    }
    line = start;
    Branch branch =
        branch(continueWith(tried.conjuncts(), first, exit), level, MOST_TESTED_NODES / 3);
    line = start;
    Goal otherwise = goal.parts().get(goal.parts().size() - 1);
    return new Transfer.Try(
        level, branch, continueWith(otherwise.conjuncts(), path.branch(), exit));
  }

  /**
   * Compiles what follows a branching. A variable that is new in it and lives on gets a register.
   */
  private Exit join(Goal branching, List<Goal> rest, TermCompiler path, Exit outer) {
    Map<Var, Register> variables = new LinkedHashMap<>();
    for (Var variable : escapes.of(branching)) {
      if (!path.known().has(variable)) {
        variables.put(variable, clause.newRegister(false));
      }
    }
    TermCompiler after = path.branch();
    variables.forEach(after.known()::put);
    return new Exit(continueWith(rest, after, outer), variables);
  }

  /**
   * Moves the unifications and tests that start a block ahead of its choice point, up to a number
   * of nodes, and drops a cut that follows them.
   */
  Branch branch(Block block, Register level, int mostNodes) {
    List<Instruction> code = block.instructions();
    int shallow = 0;
    int tests = 0;
    for (int nodes = 0; shallow < code.size() && canPrecedeChoice(code.get(shallow)); shallow++) {
      Instruction instruction = code.get(shallow);
      nodes += instruction.inputs().stream().mapToInt(Pattern::size).sum();
      if (nodes > mostNodes || !predicate.isIndexed()) {
        break;
      }
      if (!(instruction instanceof Instruction.Line
          || instruction instanceof Instruction.Put
          || instruction instanceof Instruction.Evaluate)) {
        tests = shallow + 1;
      }
    }
    boolean commits = shallow < code.size() && code.get(shallow).equals(new Instruction.Cut(level));
    int moved = commits ? shallow : tests;
    List<Instruction> body =
        new ArrayList<>(code.subList(commits ? shallow + 1 : tests, code.size()));
    code.subList(0, moved).stream()
        .filter(instruction -> instruction instanceof Instruction.Line)
        .reduce((earlier, later) -> later)
        .filter(unused -> body.isEmpty() || !(body.get(0) instanceof Instruction.Line))
        .ifPresent(mark -> body.add(0, mark));
    return new Branch(
        List.copyOf(code.subList(0, moved)), commits, predicate.block(body, block.transfer()));
  }

  /** A level has to be read with the choice point in place. */
  private static boolean canPrecedeChoice(Instruction instruction) {
    return instruction instanceof Instruction.GetValue
        || instruction instanceof Instruction.GetStructure
        || (instruction.isPure() && !(instruction instanceof Instruction.GetLevel));
  }
}
