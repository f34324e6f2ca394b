package dev.aevum.runtime.timeline;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.tuple.Tuples;
import java.time.Instant;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The solutions of finite-domain constraints, in order. It has a last point, where inf ends. */
public final class TupleTimeline extends Timeline {
  public final Tuples tuples;
  private final Compound declaration;

  /** A point, a prefix or a variable, and the expression for the steps to take from it. */
  public record Moved(Term base, Term steps) {
    private static final Functor PLUS = Functor.of("+", 2);

    public static Moved of(Term expression) {
      Term base = expression.deref();
      Term steps = Exact.ZERO;
      while (base instanceof Struct2 sum && (sum.functor == PLUS || sum.functor == Functor.MINUS)) {
        steps = sum.functor.apply(steps, sum.arg(1));
        base = sum.arg(0);
      }
      return new Moved(base, steps);
    }
  }

  TupleTimeline(Compound declaration) {
    this.declaration = declaration;
    tuples = new Tuples(declaration);
  }

  @Override
  public Term declaration() {
    return declaration;
  }

  @Override
  public long first(Term literal) {
    long point = end(literal, false);
    return point < tuples.count() ? point : Timeline.INF;
  }

  @Override
  public long last(Term literal) {
    return Math.min(end(literal, true), tuples.count() - 1);
  }

  private long end(Term literal, boolean last) {
    Moved moved = Moved.of(literal);
    if (moved.base == Atom.INF) {
      return Timeline.INF;
    }
    Tuples.Extent extent = extent(moved.base);
    if (extent == null) {
      throw Subterms.isGround(moved.base)
          ? Errors.domain(
              "time",
              moved.base,
              "no point of the timeline is or starts with that; they run from "
                  + spelling(0)
                  + " to "
                  + spelling(tuples.count() - 1))
          : Errors.instantiation();
    }
    if (moved.steps == Exact.ZERO) {
      return last ? extent.last() : extent.first();
    }
    if (Tuples.components(moved.base).size() < tuples.arity()) {
      throw SteppedTimeline.refusal(literal, "only a whole tuple can be moved by steps");
    }
    Term steps = Exact.evaluate(moved.steps);
    if (!(steps instanceof Int count)) {
      throw SteppedTimeline.refusal(literal, "a tuple moves by an integer of at most 64 bits");
    }
    return extent.first() + Math.min(count.value, tuples.count());
  }

  /** The extent of a tuple, a prefix or 0; null for any other term. */
  public Tuples.@Nullable Extent extent(Term literal) {
    Tuples.Extent extent = tuples.extent(Tuples.components(literal));
    return extent == null && literal.equals(Exact.ZERO) ? new Tuples.Extent(0, 0) : extent;
  }

  private String spelling(long point) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Term component : Tuples.components(tuples.tuple(point))) {
      text.add(component.toString());
    }
    return text.toString();
  }

  @Override
  public Term term(long point) {
    return Timeline.given(point) < tuples.count() ? tuples.tuple(point) : Atom.INF;
  }

  @Override
  public long now(Instant instant) {
    return Timeline.NOT_GIVEN;
  }

  @Override
  int fineness() {
    return 4;
  }
}
