package dev.aevum.runtime.term;

/** A compound with four arguments. */
public final class Struct4 extends Compound {
  public Term a0;
  public Term a1;
  public Term a2;
  public Term a3;

  public Struct4(Functor functor, Term a0, Term a1, Term a2, Term a3) {
    super(functor);
    this.a0 = a0;
    this.a1 = a1;
    this.a2 = a2;
    this.a3 = a3;
  }

  @Override
  public Term stored(int index) {
    return index < 2 ? (index == 0 ? a0 : a1) : (index == 2 ? a2 : a3);
  }

  @Override
  public void store(int index, Term value) {
    switch (index) {
      case 0 -> a0 = value;
      case 1 -> a1 = value;
      case 2 -> a2 = value;
      default -> a3 = value;
    }
  }
}
