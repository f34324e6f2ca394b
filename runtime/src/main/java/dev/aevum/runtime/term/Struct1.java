package dev.aevum.runtime.term;

/** A compound with one argument. */
public final class Struct1 extends Compound {
  public Term a0;

  public Struct1(Functor functor, Term a0) {
    super(functor);
    this.a0 = a0;
  }

  @Override
  public Term stored(int index) {
    return a0;
  }

  @Override
  public void store(int index, Term value) {
    a0 = value;
  }
}
