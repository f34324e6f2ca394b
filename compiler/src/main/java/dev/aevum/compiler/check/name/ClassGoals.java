package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.goal.ClassOperators;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.goal.GoalReader;
import dev.aevum.store.goal.Misuse;
import dev.aevum.store.model.Schema;

/** Checks the goals on classes, as far as the source spells them out. */
public final class ClassGoals {
  private final ClassTable table;
  private final Vocabulary vocabulary;
  private final Diagnostics diagnostics;

  private ClassGoals(ClassTable table, Vocabulary vocabulary, Diagnostics diagnostics) {
    this.table = table;
    this.vocabulary = vocabulary;
    this.diagnostics = diagnostics;
  }

  public static void check(
      SourceProgram program, Uses uses, Vocabulary vocabulary, Diagnostics diagnostics) {
    if (vocabulary.hasClasses()) {
      Schema schema = Schema.of(program.declarations("class"), program.declarations("external"));
      ClassTable table = new ClassTable(schema, program.declarations("method"));
      uses.calls.forEach(new ClassGoals(table, vocabulary, diagnostics)::check);
    }
  }

  private void check(Uses.Call call) {
    Written goal = call.goal();
    if (!goal.has(call.functor()) || vocabulary.privateTo(call.from(), call.functor()) != null) {
      return;
    }
    try {
      if (goal.has(ClassOperators.DATED)) {
        ClassOperators.checkQuery(goal.arg(0).term());
        update(goal.arg(0).term(), true);
      } else if (table.find(goal.term()) == null) {
        update(goal.term(), false);
      } else if (vocabulary.definers(call.functor()).isEmpty()) {
        new GoalReader(table, true).read(goal.term(), GoalReader.Use.QUERY);
      }
    } catch (Misuse fault) {
      report(fault, goal);
    }
  }

  private void update(Term goal, boolean dated) {
    if (ClassOperators.isUpdate(goal)
        && goal instanceof Compound update
        && !(update.arg(0) instanceof Var)) {
      ClassOperators.check(table, update, dated);
    }
  }

  private void report(Misuse fault, Written goal) {
    Compound parent = fault.parent();
    Written culprit =
        parent == null
            ? goal
            : new Written(parent, goal.position(), goal.notation()).arg(fault.index());
    boolean mistyped = ((Compound) fault.ball()).arg(0).has(Functor.of("type_error", 2));
    diagnostics.error(
        culprit.position(),
        fault.problem + (mistyped ? ", found " + culprit.text() : ""),
        fault.candidates.contains(fault.typed)
            ? "check the number of its arguments"
            : NearMisses.hint(fault.typed, fault.candidates));
  }
}
