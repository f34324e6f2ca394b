package dev.aevum.runtime.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An interned name. An atom that nothing refers to is collected. */
public final class Atom extends Term {
  private static final Functor[] NO_FUNCTORS = {};

  public static final Atom NIL = of("[]");
  public static final Atom CURLY = of("{}");
  public static final Atom TRUE = of("true");
  public static final Atom FALSE = of("false");
  public static final Atom FAIL = of("fail");
  public static final Atom CUT = of("!");
  public static final Atom INF = of("inf");

  public final String name;

  /** The hash of the name, so the same in every run. */
  public final int hash;

  /** What arithmetic makes of this atom, cached by it: an immutable value, or null until asked. */
  public @Nullable Object meaning;

  private volatile Functor[] functors = NO_FUNCTORS;

  Atom(String name) {
    this.name = name;
    this.hash = name.hashCode();
  }

  public static Atom of(String name) {
    Meter.allocate(name.length(), 1);
    return AtomTable.intern(name);
  }

  public static Atom of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** The one functor with this name and the given arity. */
  public Functor functor(int arity) {
    for (Functor functor : functors) {
      if (functor.arity == arity) {
        return functor;
      }
    }
    return addFunctor(arity);
  }

  private synchronized Functor addFunctor(int arity) {
    Functor[] known = functors;
    for (Functor functor : known) {
      if (functor.arity == arity) {
        return functor;
      }
    }
    Functor[] grown = Arrays.copyOf(known, known.length + 1);
    grown[known.length] = new Functor(this, arity);
    functors = grown;
    return grown[known.length];
  }

  @Override
  public String toString() {
    return name;
  }
}
