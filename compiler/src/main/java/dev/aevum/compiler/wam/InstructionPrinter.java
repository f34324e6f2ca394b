package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Prints instructions, at one depth of indentation. */
record InstructionPrinter(Listing out, int indent) implements Instruction.Visitor {
  @Override
  public void visit(Instruction.Line line) {}

  @Override
  public void visit(Instruction.GetValue get) {
    out.line(
        indent,
        get.value() instanceof Constant ? "get_constant" : "get_value",
        out.text(get.value()),
        out.text(get.term()));
  }

  @Override
  public void visit(Instruction.GetStructure get) {
    structure(indent, "get", get.structure(), out.text(get.term()));
  }

  @Override
  public void visit(Instruction.Put put) {
    part(indent, "put", put.value(), result(put));
  }

  @Override
  public void visit(Instruction.Evaluate evaluate) {
    out.line(indent, "evaluate", result(evaluate), out.text(evaluate.expression()));
  }

  @Override
  public void visit(Instruction.Compare compare) {
    out.line(
        indent,
        "compare",
        out.text(compare.left())
            + " "
            + compare.comparison().symbol
            + " "
            + out.text(compare.right()));
  }

  @Override
  public void visit(Instruction.GetLevel get) {
    out.line(indent, "get_level", result(get));
  }

  @Override
  public void visit(Instruction.Cut cut) {
    out.line(indent, "cut", out.text(cut.level()));
  }

  @Override
  public void visit(Instruction.Primitive primitive) {
    List<String> operands = new ArrayList<>();
    for (Pattern input : primitive.inputs()) {
      operands.add(
          primitive.operation().takesPoint(operands.size())
                  && input instanceof Constant constant
                  && constant.term() instanceof Int point
              ? out.point(point.value)
              : out.text(input));
    }
    out.line(
        indent, primitive.operation().mnemonic(), result(primitive), String.join(", ", operands));
  }

  @Override
  public void visit(Instruction.CallBuiltin call) {
    out.line(indent, "builtin", call.builtin().name(), out.list(call.inputs()), result(call));
  }

  @Override
  public void visit(Instruction.SetClauses set) {
    out.line(indent, "set_clauses", result(set), clauses(set.clauses()));
  }

  @Override
  public void visit(Instruction.SwitchOnTerm on) {
    out.line(indent, "switch_on_term", out.list(on.inputs()));
    on.cases()
        .forEach(
            (key, set) ->
                out.line(
                    indent + 1,
                    (key instanceof Term term ? out.text(new Constant(term)) : key) + ":",
                    clauses(set)));
    out.line(indent + 1, "else:", clauses(on.otherwise()));
  }

  @Override
  public void visit(Instruction.SwitchOnGuard on) {
    on.guard().accept(new GuardPrinter(out, indent, on));
  }

  private String result(Instruction instruction) {
    return instruction.result() == null ? "" : out.text(instruction.result());
  }

  private void part(int depth, String family, Pattern pattern, String register) {
    if (pattern instanceof Structure structure) {
      structure(depth, family, structure, register);
    } else if (pattern instanceof Pattern.Fresh fresh) {
      out.line(depth, family + "_variable", out.text(fresh.register()));
    } else if (pattern instanceof Pattern.Unused) {
      out.line(depth, family + (register.isEmpty() ? "_void" : "_variable"), register);
    } else {
      out.line(
          depth,
          family + (pattern instanceof Constant ? "_constant" : "_value"),
          out.text(pattern),
          register);
    }
  }

  private void structure(int depth, String family, Structure structure, String register) {
    boolean list = structure.functor() == Functor.LIST;
    out.line(
        depth,
        family + (list ? "_list" : "_structure"),
        list ? "" : structure.functor().toString(),
        register);
    structure.arguments().forEach(argument -> part(depth + 1, "unify", argument, ""));
  }

  private static String clauses(int set) {
    return BitSet.valueOf(new long[] {(long) set << 1}).toString();
  }
}
