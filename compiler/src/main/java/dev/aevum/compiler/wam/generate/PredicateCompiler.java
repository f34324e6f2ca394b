package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.Block;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Target;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns a predicate into blocks.
 *
 * <pre>
 *   set_clauses C, all;  switch_on_term C, X0;  switch_on_guard ...
 *   choose C:  clause 1 | clause 2 | ...
 * </pre>
 */
final class PredicateCompiler {
  private final CorePredicate predicate;
  private final Map<CorePredicate, Integer> numbers;
  private final boolean indexing;
  private int blocks;

  PredicateCompiler(
      CorePredicate predicate, Map<CorePredicate, Integer> numbers, CoreProgram program) {
    indexing = program.uses(Optimisation.INDEXING);
    this.predicate = predicate;
    this.numbers = numbers;
  }

  Block compile() {
    List<CoreClause> clauses = predicate.clauses();
    return clauses.isEmpty() ? block(List.of(), new Transfer.Fail()) : entry(clauses);
  }

  private Block entry(List<CoreClause> clauses) {
    Map<Var, Operand> given = new HashMap<>();
    int next = predicate.arity();
    for (Var variable : predicate.scope().readBy(predicate)) {
      given.put(variable, new Register(next++, false));
    }
    Register level = new Register(next, true);
    Register set = new Register(next + 1, true);
    given.put(predicate.level(), level);
    List<Transfer.Branch> branches = new ArrayList<>();
    for (CoreClause clause : clauses) {
      ClauseCompiler compiler = new ClauseCompiler(this, clause, next + 2);
      Block body = compiler.compile(given);
      if (clauses.size() == 1) {
        List<Instruction> code = new ArrayList<>(List.of(new Instruction.GetLevel(level)));
        code.addAll(body.instructions());
        return block(code, body.transfer());
      }
      branches.add(
          predicate.isNumbered()
              ? new Transfer.Branch(List.of(), true, body)
              : compiler.branch(body, level, ClauseCompiler.MOST_TESTED_NODES / clauses.size()));
    }
    Block choose = block(List.of(), new Transfer.Choose(set, level, branches));
    List<Instruction> selection =
        indexing || predicate.isNumbered()
            ? new ClauseSelection(predicate, given, set).instructions()
            : List.of(new Instruction.SetClauses(set, (1 << clauses.size()) - 1));
    return block(selection, new Transfer.Jump(choose));
  }

  /** Whether tests may run ahead of their choice point. */
  boolean isIndexed() {
    return indexing;
  }

  Block block(List<Instruction> instructions, Transfer transfer) {
    return new Block(blocks++, instructions, transfer);
  }

  Target target(Callee callee) {
    if (callee instanceof Symbol symbol) {
      return new Target.Linked(symbol.functor().toString(), symbol.routine());
    }
    CorePredicate own = (CorePredicate) callee;
    return new Target.Own(own.name(), Objects.requireNonNull(numbers.get(own)));
  }
}
