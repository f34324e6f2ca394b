package dev.aevum.runtime.term;

import org.jspecify.annotations.Nullable;

/** A name with an arity, interned: compare with {@code ==}. Arity 0 names an atom as a goal. */
public final class Functor {
  public static final Functor LIST = of(".", 2);
  public static final Functor COMMA = of(",", 2);
  public static final Functor SEMICOLON = of(";", 2);
  public static final Functor ARROW = of("->", 2);
  public static final Functor SOFT_ARROW = of("*->", 2);
  public static final Functor RULE = of(":-", 2);
  public static final Functor EQUALS = of("=", 2);
  public static final Functor MINUS = of("-", 2);
  public static final Functor SLASH = of("/", 2);
  public static final Functor CALL = of("call", 1);

  public final Atom name;
  public final int arity;

  /** A hash of the name and arity, the same in every run. */
  public final int hash;

  /**
   * What arithmetic makes of this functor, cached by it: an immutable value, or null until asked.
   */
  public @Nullable Object meaning;

  /** Passes switch on it, for every goal. */
  private @Nullable String text;

  Functor(Atom name, int arity) {
    this.name = name;
    this.arity = arity;
    this.hash = name.hash * 31 + arity;
  }

  public static Functor of(String name, int arity) {
    return Atom.of(name).functor(arity);
  }

  /** The functor of a goal or head. Raises the ISO error for any other term. */
  public static Functor of(Term callable) {
    Term term = callable.deref();
    if (term instanceof Compound compound) {
      return compound.functor;
    }
    if (term instanceof Atom atom) {
      return atom.functor(0);
    }
    throw Errors.expected("callable", term);
  }

  /** The term with this functor and these arguments. It may keep the array. */
  public Term apply(Term... arguments) {
    return switch (arity) {
      case 0 -> name;
      case 1 -> new Struct1(this, arguments[0]);
      case 2 ->
          this == LIST
              ? new Cons(arguments[0], arguments[1])
              : new Struct2(this, arguments[0], arguments[1]);
      case 3 -> new Struct3(this, arguments[0], arguments[1], arguments[2]);
      case 4 -> new Struct4(this, arguments[0], arguments[1], arguments[2], arguments[3]);
      default -> new StructN(this, arguments);
    };
  }

  /** The term {@code Name/Arity}. */
  public Term indicator() {
    return new Struct2(SLASH, name, Int.of(arity));
  }

  @Override
  public String toString() {
    String known = text;
    if (known == null) {
      known = name + "/" + arity;
      text = known;
    }
    return known;
  }
}
