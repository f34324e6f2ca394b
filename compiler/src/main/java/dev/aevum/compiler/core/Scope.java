package dev.aevum.compiler.core;

import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.List;

/** The variables that hold the K, CK and T registers at some place in a clause. */
public record Scope(Var context, Var calling, Var time) {
  public static Scope fresh(VarSource source) {
    return new Scope(source.newVar(), source.newVar(), source.newVar());
  }

  public Scope in(Var otherContext) {
    return new Scope(otherContext, calling, time);
  }

  public Scope at(Var otherTime) {
    return new Scope(context, calling, otherTime);
  }

  public Var get(MachineRegister register) {
    return switch (register) {
      case K -> context;
      case CK -> calling;
      case T -> time;
    };
  }

  /** The variables to pass to a callee, after its arguments. */
  public List<Var> readBy(Callee callee) {
    List<Var> read = new ArrayList<>(3);
    for (MachineRegister register : callee.reads()) {
      read.add(get(register));
    }
    return read;
  }
}
