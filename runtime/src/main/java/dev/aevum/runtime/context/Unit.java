package dev.aevum.runtime.context;

import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Functor;
import java.util.BitSet;

/** A declared unit. */
public final class Unit implements Shared {
  /** The number that stands for the global clauses, where a unit's number could. */
  public static final int GLOBAL = -1;

  public final int number;
  public final Functor descriptor;
  private final BitSet defined;

  /** The set holds the search numbers of the predicates that the unit defines. */
  public Unit(int number, Functor descriptor, BitSet defined) {
    this.number = number;
    this.descriptor = descriptor;
    this.defined = defined;
  }

  boolean defines(int predicate) {
    return defined.get(predicate);
  }
}
