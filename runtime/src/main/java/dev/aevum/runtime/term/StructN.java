package dev.aevum.runtime.term;

/** A compound with five arguments or more. */
public final class StructN extends Compound {
  public final Term[] arguments;

  public StructN(Functor functor, Term[] arguments) {
    super(functor);
    this.arguments = arguments;
  }

  @Override
  public Term stored(int index) {
    return arguments[index];
  }

  @Override
  public void store(int index, Term value) {
    arguments[index] = value;
  }
}
