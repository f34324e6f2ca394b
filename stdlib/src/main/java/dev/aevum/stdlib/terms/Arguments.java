package dev.aevum.stdlib.terms;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** The checks of arguments that many built-ins share, with their ISO errors. */
public final class Arguments {
  /** What {@link #optionalCount} gives for an unbound argument. */
  public static final long UNBOUND = -1;

  private static final int MAX_ARITY = 1 << 24;

  private Arguments() {}

  public static Functor functor(Term name, long arity) {
    if (arity > MAX_ARITY) {
      throw Errors.representation("max_arity");
    }
    return atom(name).functor((int) arity);
  }

  public static Atom atom(Term term) {
    if (term instanceof Atom atom) {
      return atom;
    }
    throw Errors.expected("atom", term);
  }

  public static Compound compound(Term term) {
    if (term instanceof Compound compound) {
      return compound;
    }
    throw Errors.expected("compound", term);
  }

  /** The value of a non-negative integer. One beyond 64 bits counts as the largest long. */
  public static long count(Term term) {
    if (term instanceof Int integer && integer.value >= 0) {
      return integer.value;
    }
    if (term instanceof BigInt big && big.value.signum() > 0) {
      return Long.MAX_VALUE;
    }
    throw term.isInteger()
        ? Errors.domain("not_less_than_zero", term)
        : Errors.expected("integer", term);
  }

  /** As {@link #count}, or {@link #UNBOUND}. */
  public static long optionalCount(Term term) {
    return term instanceof Var ? UNBOUND : count(term);
  }

  /** Checks an argument that is to be unified with a list. */
  @Builtin("$must_be_partial_list")
  public static void partialList(Term term) {
    Term end = Cons.end(term);
    if (end != Atom.NIL && !(end instanceof Var)) {
      throw Errors.type("list", term);
    }
  }

  /** Checks for a proper list. */
  @Builtin("$must_be_list")
  public static void list(Term term) {
    if (Cons.end(term) != Atom.NIL) {
      partialList(term);
      throw Errors.instantiation();
    }
  }

  /** Checks for an integer of any size. */
  @Builtin("$must_be_integer")
  public static void integer(Term term) {
    if (!term.isInteger()) {
      throw Errors.expected("integer", term);
    }
  }
}
