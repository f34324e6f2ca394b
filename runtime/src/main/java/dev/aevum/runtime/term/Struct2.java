package dev.aevum.runtime.term;

/** A compound with two arguments that is not a list cell. */
public final class Struct2 extends Compound {
  public Term a0;
  public Term a1;

  public Struct2(Functor functor, Term a0, Term a1) {
    super(functor);
    this.a0 = a0;
    this.a1 = a1;
  }

  @Override
  public Term stored(int index) {
    return index == 0 ? a0 : a1;
  }

  @Override
  public void store(int index, Term value) {
    if (index == 0) {
      a0 = value;
    } else {
      a1 = value;
    }
  }
}
