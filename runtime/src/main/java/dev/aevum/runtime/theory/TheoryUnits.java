package dev.aevum.runtime.theory;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The names of the units and predicates that theories are compiled to. */
public final class TheoryUnits {
  /** The unit that serves any expression. Its argument is a {@link Composition}. */
  public static final Functor OPEN = Functor.of("$theories", 1);

  private static final String PREFIX = "$theory ";

  private TheoryUnits() {}

  /** The unit with the clauses of these theories, in a row. */
  public static Functor unitOf(List<Atom> theories) {
    StringJoiner name = new StringJoiner(" \\/ ", theories.size() == 1 ? PREFIX : "$union ", "");
    for (Atom theory : theories) {
      name.add(theory.name);
    }
    return Functor.of(name.toString(), 0);
  }

  /** The theory that a unit was written as, or null. */
  public static @Nullable Atom theoryOf(Functor unit) {
    return unit.name.name.startsWith(PREFIX)
        ? Atom.of(unit.name.name.substring(PREFIX.length()))
        : null;
  }

  /** The name of a theory's clauses for a predicate, in the open unit. */
  public static Atom clausesOf(Atom theory, Functor predicate) {
    return Atom.of("$" + theory.name + ":" + predicate.name.name);
  }

  /** The name of the predicate that matches the heads of those clauses and gives their bodies. */
  public static Atom headsOf(Atom clauses) {
    return Atom.of(clauses.name + " head");
  }

  /** A goal under another name, with more arguments. */
  public static Term goal(Atom name, Term goal, Term... extra) {
    Term[] own = Compound.argumentsOf(goal);
    Term[] arguments = Arrays.copyOf(own, own.length + extra.length);
    System.arraycopy(extra, 0, arguments, own.length, extra.length);
    return name.functor(arguments.length).apply(arguments);
  }

  /** The expression that a context runs under, or null outside {@code demo}. */
  public static @Nullable Term expressionOf(Context context) {
    for (Context suffix = context; !suffix.isEmpty(); suffix = suffix.below()) {
      if (suffix.descriptor().has(OPEN)) {
        return ((Compound) suffix.descriptor()).arg(0);
      }
    }
    return null;
  }
}
