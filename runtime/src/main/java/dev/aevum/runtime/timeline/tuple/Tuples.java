package dev.aevum.runtime.timeline.tuple;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The solutions of a declaration, ranked from 0 in lexicographic order. Immutable. */
public final class Tuples {
  private final Level all;
  private final int arity;

  /** The ranks of the solutions that start with a prefix. */
  public record Extent(long first, long last) {}

  /** Numbers the solutions of {@code tuple(Variables, Constraints)}, or raises why it cannot. */
  public Tuples(Compound domain) {
    TupleDeclaration declaration = new TupleDeclaration(domain.arg(0), domain.arg(1));
    arity = declaration.arity();
    all = LevelSearch.solutions(declaration, domain);
    if (all.runs.get(0).from() < 0) {
      throw TupleDeclaration.refusal(
          domain, "the first component cannot be negative: 0 is the beginning");
    }
  }

  /** The dereferenced terms that commas join. */
  public static List<Term> components(Term tuple) {
    List<Term> components = new ArrayList<>();
    Term rest = tuple.deref();
    for (; rest.has(Functor.COMMA); rest = ((Compound) rest).arg(1)) {
      components.add(((Compound) rest).arg(0));
    }
    components.add(rest);
    return components;
  }

  public int arity() {
    return arity;
  }

  public long count() {
    return all.count;
  }

  /** The extent of a whole tuple or a prefix; null if no solution starts with it. */
  public @Nullable Extent extent(List<Term> prefix) {
    Level level = all;
    long rank = 0;
    for (Term component : prefix) {
      if (level == Level.END || !(component instanceof Int number)) {
        return null;
      }
      Level.Run run = level.find(number.value, false);
      if (number.value < run.from() || number.value > run.to()) {
        return null;
      }
      level = run.rest();
      rank += run.before() + (number.value - run.from()) * level.count;
    }
    return new Extent(rank, rank + level.count - 1);
  }

  /** The solution that has a rank. */
  public Term tuple(long rank) {
    Term[] components = new Term[arity];
    Level level = all;
    long rest = rank;
    for (int i = 0; i < arity; i++) {
      Level.Run run = level.find(rest, true);
      level = run.rest();
      components[i] = Int.of(run.from() + (rest - run.before()) / level.count);
      rest = (rest - run.before()) % level.count;
    }
    Term tuple = components[arity - 1];
    for (int i = arity - 2; i >= 0; i--) {
      tuple = Functor.COMMA.apply(components[i], tuple);
    }
    return tuple;
  }
}
