package dev.aevum.runtime.timeline;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import dev.aevum.runtime.timeline.dense.Labels;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rationals from zero up. The point with label L is 4L; all that lies just after it is 4L + 1,
 * and just before it 4L - 1. So a step from the end of a period gives the open start of what
 * follows, and periods join only where they touch.
 */
public final class DenseTimeline extends Timeline {
  public static final Functor OPEN = Functor.of("open", 1);

  /** It has no table, so all may share it; the compiler's points then mean the same in any run. */
  static final DenseTimeline SHARED = new DenseTimeline(new Labels(false));

  private final Labels labels;

  private DenseTimeline(Labels labels) {
    this.labels = labels;
  }

  /** Whether a literal or expression has a fraction or an open end, outside any rounding. */
  static boolean isNeededBy(Term literal) {
    Deque<Term> pending = new ArrayDeque<>(List.of(literal));
    while (!pending.isEmpty()) {
      Term part = pending.pop().deref();
      if (part instanceof Real || part instanceof Ratio || part.has(OPEN) || isFraction(part)) {
        return true;
      }
      if (part instanceof Struct2 pair && Set.of("+", "-", "*").contains(pair.functor.name.name)) {
        pending.push(pair.a0);
        pending.push(pair.a1);
      }
    }
    return false;
  }

  private static boolean isFraction(Term term) {
    return term instanceof Struct2 pair
        && pair.functor == Functor.SLASH
        && pair.arg(0) instanceof Int top
        && pair.arg(1) instanceof Int bottom
        && bottom.value != 0
        && top.value % bottom.value != 0;
  }

  @Override
  Timeline forMachine() {
    return new DenseTimeline(new Labels(true));
  }

  @Override
  public Term declaration() {
    return Atom.of("dense");
  }

  @Override
  public long first(Term literal) {
    return end(literal.deref(), 1);
  }

  @Override
  public long last(Term literal) {
    return end(literal.deref(), -1);
  }

  private long end(Term literal, int inward) {
    boolean open = literal.has(OPEN);
    Term written = open ? ((Compound) literal).arg(0) : literal;
    if (written instanceof Cons || written instanceof Atom && written != Atom.INF) {
      throw notANumber(literal);
    }
    Term value = written instanceof Numeric ? Exact.of(written) : Exact.evaluate(written);
    if (value == Atom.INF) {
      return Timeline.INF;
    }
    if (value instanceof Numeric number && !UnquotedDate.is(written)) {
      return point(number, open ? inward : 0);
    }
    throw notANumber(literal);
  }

  private static PrologError notANumber(Term literal) {
    return SteppedTimeline.refusal(literal, "a point of the dense timeline is a number, as 5.75");
  }

  /** The point at a rational (side 0), just after it (1) or just before it (-1). */
  public long point(Numeric value, int side) {
    return Exact.signum(value) < 0 ? -1 : 4 * labels.label(value) + side;
  }

  /** The rational that a point is at, or next to. */
  public Numeric value(long point) {
    return labels.value(label(point));
  }

  public static int side(long point) {
    return (int) (point - 4 * label(point));
  }

  private static long label(long point) {
    return (point + 1) >> 2;
  }

  @Override
  public Term term(long point) {
    if (point == Timeline.INF) {
      return Atom.INF;
    }
    return side(point) == 0 ? value(point) : OPEN.apply(value(point));
  }

  @Override
  public long now(Instant instant) {
    return point(Int.of(integer().now(instant)), 0);
  }

  @Override
  public @Nullable Object pin(long point) {
    return labels.pin(label(point));
  }

  @Override
  public Object lease() {
    return labels.lease();
  }

  @Override
  public boolean isDense() {
    return true;
  }

  @Override
  int fineness() {
    return 0;
  }
}
