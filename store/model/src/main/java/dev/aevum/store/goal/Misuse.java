package dev.aevum.store.goal;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A goal that does not fit its class. It says enough for the compiler to point at the fault. */
public final class Misuse extends PrologError {
  public final String problem;

  /** A name that is not known, or else empty. */
  public final String typed;

  /** The names that would have been known. */
  public final List<String> candidates;

  private @Nullable Compound parent;
  private int index;

  private Misuse(Term formal, String problem, String typed, List<String> candidates) {
    super(Errors.of(formal, problem).ball());
    this.problem = problem;
    this.typed = typed;
    this.candidates = candidates;
  }

  static Misuse of(Term formal, String problem) {
    return new Misuse(formal, problem, "", List.of());
  }

  static Misuse type(String type, Term culprit, String problem) {
    return of(Compound.of("type_error", Atom.of(type), culprit), problem);
  }

  static Misuse domain(String domain, Term culprit, String problem) {
    return of(Compound.of("domain_error", Atom.of(domain), culprit), problem);
  }

  static Misuse unknown(String kind, Atom name, String problem, List<String> candidates) {
    return new Misuse(
        Compound.of("existence_error", Atom.of(kind), name), problem, name.name, candidates);
  }

  /** Places the fault at an argument, unless it has a place deeper down. */
  Misuse at(Compound around, int argument) {
    if (parent == null) {
      parent = around;
      index = argument;
    }
    return this;
  }

  /** The compound that has the fault as argument {@link #index}; null for the whole goal. */
  public @Nullable Compound parent() {
    return parent;
  }

  public int index() {
    return index;
  }
}
