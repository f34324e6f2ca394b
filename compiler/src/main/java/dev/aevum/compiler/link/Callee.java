package dev.aevum.compiler.link;

import java.util.Set;

/** A predicate that compiled code calls directly. */
public interface Callee {
  /** The registers that it, or anything it calls, reads. */
  Set<MachineRegister> reads();

  /** One character an argument, as in {@code meta_predicate}; empty if it takes no goals. */
  String meta();
}
