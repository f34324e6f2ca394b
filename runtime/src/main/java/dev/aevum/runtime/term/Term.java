package dev.aevum.runtime.term;

/** A Prolog term. Atoms and variables are equal by identity, numbers by value. */
public abstract sealed class Term permits Var, Atom, Numeric, Compound, Opaque {
  Term() {}

  /** Follows variable bindings to a value or to an unbound variable. */
  public final Term deref() {
    return this instanceof Var variable ? variable.follow() : this;
  }

  /** Whether this term, which must be dereferenced, is an atom or a compound. */
  public final boolean isCallable() {
    return this instanceof Atom || this instanceof Compound;
  }

  /** Whether this term, which must be dereferenced, is neither a variable nor a compound. */
  public final boolean isAtomic() {
    return !(this instanceof Var || this instanceof Compound);
  }

  /** Whether this term, which must be dereferenced, is an integer of any size. */
  public final boolean isInteger() {
    return this instanceof Int || this instanceof BigInt;
  }

  /** Whether this term, which must be dereferenced, is a compound with the given functor. */
  public final boolean has(Functor functor) {
    return this instanceof Compound compound && compound.functor == functor;
  }
}
