package dev.aevum.runtime.term;

/** Makes variables with rising birth stamps: a machine at run time, a plain one in the compiler. */
public class VarSource {
  protected long clock = 1;

  public final Var newVar() {
    return new Var(clock++);
  }
}
