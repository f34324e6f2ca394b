package dev.aevum.runtime.term;

/** A functor with arguments. Lists and each small arity have one class, with fields. */
public abstract sealed class Compound extends Term
    permits Cons, Struct1, Struct2, Struct3, Struct4, StructN {
  private static final Term[] NO_ARGUMENTS = {};

  public final Functor functor;

  Compound(Functor functor) {
    this.functor = functor;
  }

  /** The term with this name and these arguments: an atom if there are none. */
  public static Term of(String name, Term... arguments) {
    return Functor.of(name, arguments.length).apply(arguments);
  }

  /** A new array of the stored arguments of a dereferenced term; empty unless it is a compound. */
  public static Term[] argumentsOf(Term term) {
    if (!(term instanceof Compound compound)) {
      return NO_ARGUMENTS;
    }
    Term[] arguments = new Term[compound.functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = compound.stored(i);
    }
    return arguments;
  }

  /** The argument at a position counted from 0, dereferenced. */
  public final Term arg(int index) {
    return stored(index).deref();
  }

  /** The argument at a position counted from 0, as stored: it may be a bound variable. */
  public abstract Term stored(int index);

  /** Overwrites an argument, without trailing. */
  public abstract void store(int index, Term value);

  /** For debugging; the writer prints terms for users. */
  @Override
  public final String toString() {
    StringBuilder text = new StringBuilder();
    outline(text);
    return text.toString();
  }

  private void outline(StringBuilder text) {
    text.append(functor.name.name).append('(');
    for (int i = 0; i < functor.arity; i++) {
      text.append(i == 0 ? "" : ",");
      if (text.length() > 500) {
        text.append("...");
        break;
      } else if (arg(i) instanceof Compound inner) {
        inner.outline(text);
      } else {
        text.append(arg(i));
      }
    }
    text.append(')');
  }
}
