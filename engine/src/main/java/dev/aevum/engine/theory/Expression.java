package dev.aevum.engine.theory;

import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression over theories. For a predicate it gives a <em>plan</em>: a term that says which
 * clauses it has, and that the library follows.
 */
sealed interface Expression {
  /**
   * The plan for a predicate, {@code none} if that has no clauses, or null if no theory defines it.
   */
  @Nullable Term plan(Functor predicate, Traits traits);

  /** What the parts of a plan are like, which decides how it may be followed. */
  final class Traits {
    static final Atom NONE = Atom.of("none");

    final EnumSet<TheoryCatalogue.Kind> kinds = EnumSet.noneOf(TheoryCatalogue.Kind.class);
    boolean staged;
    int parts;
    final List<Integer> theories = new ArrayList<>();
    boolean restricted;

    /** Whether the clauses are just those of some different theories. */
    boolean isPlainUnion() {
      return !staged
          && !restricted
          && !theories.isEmpty()
          && new HashSet<>(theories).size() == theories.size();
    }
  }

  /** A theory of the source. */
  record Named(Atom name, int number, Map<Functor, TheoryCatalogue.Kind> kinds)
      implements Expression {
    @Override
    public @Nullable Term plan(Functor predicate, Traits traits) {
      TheoryCatalogue.Kind kind = kinds.get(predicate);
      if (kind == null) {
        return null;
      }
      traits.kinds.add(kind);
      traits.parts++;
      traits.theories.add(number);
      Atom clauses = TheoryUnits.clausesOf(name, predicate);
      return kind.compareTo(TheoryCatalogue.Kind.RULES) < 0
          ? Compound.of("facts", clauses)
          : Compound.of("rules", clauses, TheoryUnits.headsOf(clauses));
    }
  }

  /** A list of clauses. */
  record Listed(Map<Functor, List<ListedClause>> clauses) implements Expression {
    @Override
    public @Nullable Term plan(Functor predicate, Traits traits) {
      List<ListedClause> own = clauses.get(predicate);
      if (own == null) {
        return null;
      }
      for (ListedClause clause : own) {
        traits.kinds.add(clause.kind());
        traits.parts++;
      }
      traits.staged = true;
      return Compound.of("listed", Cons.list(own));
    }
  }

  /** The clauses of either. */
  record Union(Expression left, Expression right) implements Expression {
    @Override
    public @Nullable Term plan(Functor predicate, Traits traits) {
      Term first = left.plan(predicate, traits);
      Term second = right.plan(predicate, traits);
      if (first == null || second == null) {
        return first == null ? second : first;
      }
      return StandardOrder.identical(first, second) ? first : Compound.of("either", first, second);
    }
  }

  /** One clause of each. */
  record Intersection(Expression left, Expression right) implements Expression {
    @Override
    public @Nullable Term plan(Functor predicate, Traits traits) {
      Term first = left.plan(predicate, traits);
      Term second = right.plan(predicate, traits);
      if (first == null || second == null) {
        traits.restricted |= first != null || second != null;
        return first == null && second == null ? null : Traits.NONE;
      }
      traits.staged = true;
      return Compound.of("both", first, second);
    }
  }

  /** Clauses that are valid only inside a period. */
  record Restriction(Expression whole, Term period) implements Expression {
    @Override
    public @Nullable Term plan(Functor predicate, Traits traits) {
      Term plan = whole.plan(predicate, traits);
      traits.restricted |= plan != null;
      return plan == null ? null : Compound.of("within", plan, period);
    }
  }
}
