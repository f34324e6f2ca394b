package dev.aevum.runtime.term;

/** A compound with three arguments. */
public final class Struct3 extends Compound {
  public Term a0;
  public Term a1;
  public Term a2;

  public Struct3(Functor functor, Term a0, Term a1, Term a2) {
    super(functor);
    this.a0 = a0;
    this.a1 = a1;
    this.a2 = a2;
  }

  @Override
  public Term stored(int index) {
    return index == 0 ? a0 : index == 1 ? a1 : a2;
  }

  @Override
  public void store(int index, Term value) {
    switch (index) {
      case 0 -> a0 = value;
      case 1 -> a1 = value;
      default -> a2 = value;
    }
  }
}
