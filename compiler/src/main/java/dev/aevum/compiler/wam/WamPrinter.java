package dev.aevum.compiler.wam;

import dev.aevum.compiler.core.PointText;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.wam.Transfer.Branch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Prints the extended WAM. */
public final class WamPrinter implements Transfer.Visitor {
  private final Listing out;
  private final Map<Block, Integer> labels = new HashMap<>();

  private WamPrinter(Listing out) {
    this.out = out;
  }

  public static String print(WamProgram program) {
    Listing out = new Listing(new PointText(program.declarations()));
    program.predicates().forEach(predicate -> new WamPrinter(out).predicate(predicate));
    program.functions().get().forEach(function -> FunctionPrinter.print(function, out));
    return out.toString();
  }

  private void predicate(WamPredicate predicate) {
    StringBuilder heading = new StringBuilder("predicate " + predicate.name());
    int register = predicate.arity();
    for (MachineRegister read : predicate.reads()) {
      heading.append(", ").append(read).append(" in X").append(register++);
    }
    out.heading(heading.toString(), Set.of());
    if (predicate.shortcut() != null) {
      out.line(1, "attempt", predicate.shortcut().mode().name());
    }
    List<Block> blocks = predicate.blocks();
    blocks.forEach(block -> labels.put(block, labels.size()));
    for (Block block : blocks) {
      if (block != predicate.entry()) {
        out.line(0, label(block) + "(" + out.list(block.parameters()) + "):");
      }
      instructions(block.instructions(), 1);
      block.transfer().accept(this);
    }
  }

  private void instructions(List<Instruction> instructions, int indent) {
    InstructionPrinter printer = new InstructionPrinter(out, indent);
    instructions.forEach(instruction -> instruction.accept(printer));
  }

  @Override
  public void visit(Transfer.Proceed proceed) {
    out.line(1, "proceed");
  }

  @Override
  public void visit(Transfer.Fail fail) {
    out.line(1, "fail");
  }

  @Override
  public void visit(Transfer.Call call) {
    out.line(
        1,
        call.next() == null ? "execute" : "call",
        call.target().name(),
        out.list(call.arguments()),
        call.next() == null ? "" : "then " + label(call.next()));
  }

  @Override
  public void visit(Transfer.Jump jump) {
    out.line(1, "jump", label(jump.target()));
  }

  @Override
  public void visit(Transfer.Try choice) {
    out.line(1, "try", out.text(choice.level()), "else " + label(choice.second()));
    branch(choice.first(), 2);
  }

  @Override
  public void visit(Transfer.Choose choice) {
    out.line(1, "choose", out.text(choice.clauses()), out.text(choice.level()));
    for (int i = 0; i < choice.branches().size(); i++) {
      out.line(2, "clause " + (i + 1) + ":");
      branch(choice.branches().get(i), 3);
    }
  }

  private void branch(Branch branch, int indent) {
    instructions(branch.tests(), indent);
    out.line(indent, branch.commits() ? "commit" : "push_choice", label(branch.body()));
  }

  private String label(Block block) {
    return "L" + labels.get(block);
  }
}
