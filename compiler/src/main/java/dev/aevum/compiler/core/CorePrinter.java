package dev.aevum.compiler.core;

import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.engine.syntax.Operator;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the core language, with one goal a line. */
public final class CorePrinter implements Goal.Visitor {
  private static final int INDENT = 4;

  private final Syntax syntax = Syntax.standard();
  private final StringBuilder out = new StringBuilder();
  private final PointText points;

  /** The names of the variables of the current clause. */
  private final Map<Var, String> names = new HashMap<>();

  private final WriteOptions options =
      WriteOptions.NONE
          .withQuoted(true)
          .withSpacing(true)
          .withPriority(Operator.ARGUMENT)
          .withVariableNames(names);

  private int numbered;
  private int indent = INDENT;

  private CorePrinter(CoreProgram program) {
    points = new PointText(program.declarations());
  }

  public static String print(CoreProgram program) {
    CorePrinter printer = new CorePrinter(program);
    program.predicates().forEach(printer::predicate);
    return printer.out.toString();
  }

  private void predicate(CorePredicate predicate) {
    out.append(out.isEmpty() ? "" : "\n").append("predicate ").append(predicate.name());
    predicate.reads().forEach(register -> out.append(", ").append(register));
    out.append('\n');
    predicate.clauses().forEach(clause -> clause(predicate, clause));
  }

  private void clause(CorePredicate predicate, CoreClause clause) {
    names.clear();
    numbered = 0;
    for (MachineRegister register : MachineRegister.values()) {
      // Outside a unit, K and CK are one variable.
      names.putIfAbsent(predicate.scope().get(register), register.name());
    }
    names.put(predicate.level(), "Level");
    out.append("  clause").append(arguments(clause.head()));
    if (!shown(clause.body()).isEmpty()) {
      out.append(" :-");
      newLine();
      clause.body().accept(this);
    }
    out.append(".\n");
  }

  private static List<Goal> shown(Goal goal) {
    return goal.conjuncts().stream().filter(each -> !(each instanceof Goal.Line)).toList();
  }

  @Override
  public void visit(Goal.And and) {
    List<Goal> goals = shown(and);
    if (goals.isEmpty()) {
      out.append("true");
    }
    for (int i = 0; i < goals.size(); i++) {
      if (i > 0) {
        out.append(',');
        newLine();
      }
      goals.get(i).accept(this);
    }
  }

  @Override
  public void visit(Goal.Or or) {
    part("(", or.left());
    part(";", or.right());
    out.append(')');
  }

  @Override
  public void visit(Goal.If choice) {
    part("(", choice.condition());
    part("->", choice.then());
    part(";", choice.otherwise());
    out.append(')');
  }

  @Override
  public void visit(Goal.Local local) {
    out.append("local ").append(text(local.level()));
    newLine();
    part("(", local.goal());
    out.append(')');
  }

  @Override
  public void visit(Goal.Cut cut) {
    out.append("cut(").append(text(cut.level())).append(')');
  }

  @Override
  public void visit(Goal.Fail fail) {
    out.append("fail");
  }

  @Override
  public void visit(Goal.Line line) {
    out.append("true");
  }

  @Override
  public void visit(Goal.Unify unify) {
    infix(unify.left(), "=", unify.right());
  }

  @Override
  public void visit(Goal.Evaluate evaluate) {
    infix(evaluate.result(), "is", evaluate.expression());
  }

  @Override
  public void visit(Goal.Compare compare) {
    infix(compare.left(), compare.comparison().symbol, compare.right());
  }

  @Override
  public void visit(Goal.Apply apply) {
    if (apply.result() != null) {
      out.append(text(apply.result())).append(" := ");
    }
    List<String> operands = new ArrayList<>();
    for (Term operand : apply.arguments()) {
      operands.add(
          apply.operation().takesPoint(operands.size()) && operand instanceof Int point
              ? points.of(point.value)
              : text(operand));
    }
    out.append(apply.operation().mnemonic()).append(bracketed(operands));
  }

  @Override
  public void visit(Goal.Call call) {
    out.append(
        call.callee() instanceof Symbol symbol
            ? symbol.functor().toString()
            : ((CorePredicate) call.callee()).name());
    out.append(call.arguments().isEmpty() ? "" : " ").append(arguments(call.arguments()));
    List<Var> registers = call.scope().readBy(call.callee());
    if (!registers.isEmpty()) {
      out.append(
          registers.stream().map(this::text).collect(Collectors.joining(", ", " with ", "")));
    }
  }

  /** Writes one part of a control construct, after the symbol that opens it. */
  private void part(String symbol, Goal goal) {
    out.append(symbol).append(" ".repeat(INDENT - symbol.length()));
    indent += INDENT;
    goal.accept(this);
    indent -= INDENT;
    newLine();
  }

  private void newLine() {
    out.append('\n').append(" ".repeat(indent));
  }

  private void infix(Term left, String symbol, Term right) {
    out.append(text(left)).append(' ').append(symbol).append(' ').append(text(right));
  }

  private String arguments(List<Term> terms) {
    return bracketed(terms.stream().map(this::text).toList());
  }

  private static String bracketed(List<String> texts) {
    return texts.isEmpty() ? "" : "(" + String.join(", ", texts) + ")";
  }

  private String text(Term term) {
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var variable && !names.containsKey(variable)) {
        names.put(variable, "V" + numbered++);
      }
    }
    return term instanceof Opaque ? term.toString() : TermWriter.write(term, syntax, options);
  }
}
