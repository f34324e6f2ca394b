package dev.aevum.engine.theory.unit;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names of the units and predicates that theories are compiled to. */
public final class TheoryUnits {
  /** The unit that serves any expression. Its argument is a {@code Composition}. */
  public static final Functor OPEN = Functor.of("$theories", 1);

  public static final Functor UNION = Functor.of("\\/", 2);
  public static final Functor INTERSECTION = Functor.of("/\\", 2);
  public static final Functor RESTRICTION = Functor.of("restrict", 2);

  private static final String PREFIX = "$theory ";

  private TheoryUnits() {}

  /** The unit that has the clauses of a valid expression, if the compiler has seen that. */
  public static Functor unitOf(Term expression) {
    boolean named = expression instanceof Atom && expression != Atom.NIL;
    return Functor.of(named ? PREFIX + expression : "$demo " + text(expression), 0);
  }

  /** Listed clauses are never in such a unit, so it only matters which predicates they are for. */
  private static String text(Term expression) {
    if (!(expression instanceof Struct2 operation)) {
      return expression instanceof Cons ? listed(expression).toString() : expression.toString();
    }
    String right =
        operation.functor == RESTRICTION
            ? TermWriter.writeq(operation.arg(1), Syntax.standard())
            : text(operation.arg(1));
    return "(" + text(operation.arg(0)) + " " + operation.functor.name + " " + right + ")";
  }

  /** The indicators of the predicates that a list has clauses for. */
  public static Set<String> listed(Term clauses) {
    Set<String> indicators = new TreeSet<>();
    for (Term clause : Cons.elements(clauses)) {
      indicators.add(Functor.of(TheoryUnits.plainHead(clause)).toString());
    }
    return indicators;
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

  /** The head of a dereferenced clause, without its annotation. */
  public static Term plainHead(Term clause) {
    Term head = clause.has(Functor.RULE) ? ((Compound) clause).arg(0) : clause;
    return Annotation.of(head) == null ? head : ((Compound) head).arg(0);
  }
}
