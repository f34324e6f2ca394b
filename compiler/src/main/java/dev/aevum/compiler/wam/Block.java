package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Transfer.Branch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Instructions that run in a row, and the transfer that ends them. */
public final class Block {
  private final int number;
  private final List<Instruction> instructions;
  private final Transfer transfer;
  private final List<Register> parameters;

  /** Blocks are made after those that they lead to, so numbers fall along every path. */
  public Block(int number, List<Instruction> instructions, Transfer transfer) {
    this.number = number;
    this.transfer = transfer;
    Set<Register> live = new TreeSet<>();
    transfer.accept(new Liveness(live));
    this.instructions = liveBefore(instructions, live);
    parameters = List.copyOf(live);
  }

  public int number() {
    return number;
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  public Transfer transfer() {
    return transfer;
  }

  /** The registers that are live on entry, in order. */
  public List<Register> parameters() {
    return parameters;
  }

  /** The blocks that this one leads to. */
  public List<Block> successors() {
    return transfer.successors();
  }

  /** Collects the registers that are live before a transfer. */
  private record Liveness(Set<Register> live) implements Transfer.Visitor {
    @Override
    public void visit(Transfer.Proceed proceed) {}

    @Override
    public void visit(Transfer.Fail fail) {}

    @Override
    public void visit(Transfer.Call call) {
      if (call.next() != null) {
        live.addAll(call.next().parameters);
      }
      read(call.arguments(), live);
      live.addAll(call.setting().registers());
    }

    @Override
    public void visit(Transfer.Jump jump) {
      live.addAll(jump.target().parameters);
    }

    @Override
    public void visit(Transfer.Try choice) {
      addLive(choice.first(), live);
      live.addAll(choice.second().parameters);
      live.remove(choice.level());
    }

    @Override
    public void visit(Transfer.Choose choice) {
      choice.branches().forEach(branch -> addLive(branch, live));
      live.add(choice.clauses());
      live.remove(choice.level());
    }
  }

  private static void addLive(Branch branch, Set<Register> live) {
    Set<Register> own = new TreeSet<>(branch.body().parameters);
    for (int i = branch.tests().size() - 1; i >= 0; i--) {
      step(branch.tests().get(i), own);
    }
    live.addAll(own);
  }

  /** Walks back over instructions, and gives those that are needed. */
  private static List<Instruction> liveBefore(List<Instruction> instructions, Set<Register> live) {
    List<Instruction> needed = new ArrayList<>();
    for (int i = instructions.size() - 1; i >= 0; i--) {
      Instruction instruction = instructions.get(i);
      boolean onlySets =
          instruction instanceof Instruction.GetLevel
              || (instruction instanceof Instruction.Put put
                  && !(put.value() instanceof Pattern.Structure));
      if (!onlySets || live.contains(instruction.result())) {
        needed.add(instruction);
        step(instruction, live);
      }
    }
    Collections.reverse(needed);
    return needed;
  }

  private static void step(Instruction instruction, Set<Register> live) {
    if (instruction.result() != null) {
      live.remove(instruction.result());
    }
    read(instruction.inputs(), live);
    for (Pattern input : instruction.inputs()) {
      input.forEachLeaf(
          leaf -> {
            if (leaf instanceof Pattern.Fresh fresh) {
              live.remove(fresh.register());
            }
          });
    }
  }

  private static void read(List<? extends Pattern> inputs, Set<Register> live) {
    for (Pattern input : inputs) {
      input.forEachLeaf(
          leaf -> {
            if (leaf instanceof Register register) {
              live.add(register);
            }
          });
    }
  }
}
