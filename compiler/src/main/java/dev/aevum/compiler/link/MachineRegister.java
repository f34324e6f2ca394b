package dev.aevum.compiler.link;

/** The registers that follow a predicate's arguments, in this order, where it reads them. */
public enum MachineRegister {
  /** The current context. */
  K,
  /** The calling context. */
  CK,
  /** The time. */
  T
}
