package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the solver. A domain that spans at most 64 values is one word of bits; a wider one
 * is two bounds and, if it has holes, a {@link Domain}. The variable keeps its own earlier states,
 * one for each choice point, and stands on the machine's trail itself.
 *
 * <p>A method that narrows gives false, and changes nothing, if no value would be left.
 */
public final class IntVar implements Reversible {
  /** Nothing says yet whether the values are integers or points in time. */
  static final int UNKNOWN = 0;

  static final int INTEGER = 1;
  static final int POINT = 2;

  private static final int STATE_SIZE = 4;
  private static final long[] NO_HISTORY = {};

  final Solver solver;
  final long birth;
  final Watchers onFixed = new Watchers();
  final Watchers onBounds = new Watchers();
  final Watchers onDomain = new Watchers();

  private final @Nullable Var variable;

  DifferenceGraph.@Nullable Node node;

  private long min;
  private long max;

  /** Bit 0 stands for the minimum. Zero while the domain is wide. */
  private long bits;

  /** The holes of a wide domain. The bounds are members of it, and clip it. */
  private @Nullable Domain shape;

  private int kind;
  private @Nullable Timeline timeline;

  private long savedAt;
  private long[] history = NO_HISTORY;
  private @Nullable Domain @Nullable [] shapes;
  private int saved;

  IntVar(Solver solver, @Nullable Var variable, long min, long max) {
    this.solver = solver;
    this.variable = variable;
    this.min = min;
    this.max = max;
    birth = solver.m.birthStamp();
    savedAt = birth;
    compact();
  }

  public Solver solver() {
    return solver;
  }

  /** The Prolog variable, bound or not; null for an intermediate result or a constant. */
  public @Nullable Var variable() {
    return variable;
  }

  public long min() {
    return min;
  }

  public long max() {
    return max;
  }

  public boolean isFixed() {
    return min == max;
  }

  public boolean isBounded() {
    return min != Bounds.INF && max != Bounds.SUP;
  }

  /** Whether the domain spans at most 64 values. */
  public boolean isSmall() {
    return bits != 0;
  }

  /** The number of values, or {@link Bounds#SUP} if there are that many or more. */
  public long size() {
    if (bits != 0) {
      return Long.bitCount(bits);
    }
    return shape == null || !isBounded() ? Bounds.add(span(), 1) : shape.count(min, max);
  }

  /** The distance between the bounds, or {@link Bounds#SUP}. */
  public long span() {
    return isBounded() ? Bounds.add(max, -min) : Bounds.SUP;
  }

  public boolean hasHoles() {
    return bits != 0 ? (bits & (bits + 1)) != 0 : shape != null && domain().runs() > 1;
  }

  public boolean contains(long value) {
    if (value < min || value > max) {
      return false;
    }
    return bits != 0 ? (bits >>> (value - min) & 1) != 0 : ceiling(value) == value;
  }

  /** The least member from a value on, or {@link Bounds#SUP}. */
  public long ceiling(long value) {
    if (value <= min || value > max) {
      return value <= min ? min : Bounds.SUP;
    }
    if (bits != 0) {
      return value + Long.numberOfTrailingZeros(bits >>> (value - min));
    }
    return shape == null ? value : shape.ceiling(value);
  }

  /** The greatest member up to a value, or {@link Bounds#INF}. */
  public long floor(long value) {
    if (value >= max || value < min) {
      return value >= max ? max : Bounds.INF;
    }
    if (bits != 0) {
      return value - Long.numberOfLeadingZeros(bits << (63 - (value - min)));
    }
    return shape == null ? value : shape.floor(value);
  }

  /** Which of the 64 values from a finite base on are members, as bits. */
  public long bitsFrom(long base) {
    long last = Math.min(max, Bounds.add(base, 63));
    if (last < min || last < base) {
      return 0;
    }
    if (bits != 0) {
      return base <= min ? bits << (min - base) : bits >>> (base - min);
    }
    long inside = Domain.span(Math.max(min, base) - base, last - base);
    return shape == null ? inside : inside & shape.bits(base, last);
  }

  public Domain domain() {
    if (bits == 0) {
      return shape == null ? Domain.range(min, max) : shape.intersection(Domain.range(min, max));
    }
    Domain.Builder members = new Domain.Builder();
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      long value = min + Long.numberOfTrailingZeros(rest);
      members.add(value, value);
    }
    return members.build();
  }

  public boolean setMin(long value) {
    return value <= min || (value <= max && setBounds(ceiling(value), max));
  }

  public boolean setMax(long value) {
    return value >= max || (value >= min && setBounds(min, floor(value)));
  }

  public boolean setRange(long from, long to) {
    if (from <= min && to >= max) {
      return true;
    }
    long low = ceiling(from);
    return from <= max && low <= to && setBounds(low, floor(to));
  }

  public boolean assign(long value) {
    return contains(value) && (min == max || setBounds(value, value));
  }

  /** Takes two members as the new bounds. */
  private boolean setBounds(long low, long high) {
    if (low == Bounds.SUP || high == Bounds.INF) {
      throw Bounds.overflow();
    }
    save();
    bits = bits >>> (low - min) & -1L >>> (63 - (high - low));
    min = low;
    max = high;
    if (bits == 0) {
      compact();
    }
    solver.boundsChanged(this);
    return true;
  }

  public boolean remove(long value) {
    if (value < min || value > max) {
      return true;
    }
    return bits != 0 ? keepBits(~(1L << (value - min))) : removeRange(value, value);
  }

  public boolean removeRange(long from, long to) {
    if (from == Bounds.SUP || to == Bounds.INF || ceiling(from) > to || from > max) {
      return true;
    }
    if (from <= min) {
      return to < max && setMin(to + 1);
    }
    return to >= max ? setMax(from - 1) : restrict(Domain.outside(from, to));
  }

  /** Keeps those members of a small domain whose bits are set. Bit 0 stands for the minimum. */
  public boolean keepBits(long mask) {
    long kept = bits & mask;
    if (kept == bits || kept == 0) {
      return kept != 0;
    }
    save();
    int skipped = Long.numberOfTrailingZeros(kept);
    long high = min + 63 - Long.numberOfLeadingZeros(kept);
    bits = kept >>> skipped;
    if (skipped == 0 && high == max) {
      solver.holeMade(this);
    } else {
      min += skipped;
      max = high;
      solver.boundsChanged(this);
    }
    return true;
  }

  public boolean restrict(Domain allowed) {
    if (allowed.runs() == 1) {
      return setRange(allowed.start(0), allowed.end(0));
    }
    if (bits != 0) {
      return keepBits(allowed.bits(min, max));
    }
    Domain before = domain();
    Domain after = before.intersection(allowed);
    if (after.runs() > 0 && !after.isSame(before)) {
      replace(after);
    }
    return after.runs() > 0;
  }

  /** Keeps the values that are a value of another variable plus an offset. */
  public boolean restrict(IntVar other, long offset) {
    if (!setRange(Bounds.add(other.min, offset), Bounds.add(other.max, offset))) {
      return false;
    }
    if (bits != 0 && Bounds.isFinite(Bounds.add(min, -offset))) {
      return keepBits(other.bitsFrom(min - offset));
    }
    return !other.hasHoles() || restrict(other.domain().shifted(offset));
  }

  /** Sets a domain that is not empty, whatever the present one. */
  void replace(Domain domain) {
    long low = domain.start(0);
    long high = domain.end(domain.runs() - 1);
    if (low == Bounds.SUP || high == Bounds.INF) {
      throw Bounds.overflow();
    }
    save();
    if (shapes == null) {
      shapes = new Domain[history.length / STATE_SIZE];
    }
    boolean moved = low != min || high != max;
    shape = domain;
    min = low;
    max = high;
    compact();
    if (moved) {
      solver.boundsChanged(this);
    } else {
      solver.holeMade(this);
    }
  }

  private void compact() {
    if (span() >= Long.SIZE) {
      bits = 0;
    } else {
      bits = shape == null ? Domain.span(0, max - min) : shape.bits(min, max);
    }
  }

  int kind() {
    return kind;
  }

  void setKind(int kind, @Nullable Timeline timeline) {
    save();
    this.kind = kind;
    this.timeline = timeline;
  }

  /** The timeline whose points the values are, or null. */
  public @Nullable Timeline timeline() {
    return kind == POINT ? timeline : null;
  }

  /** A finite value as answers show it. */
  public Term show(long value) {
    return kind == POINT && timeline != null ? timeline.term(value) : Int.of(value);
  }

  /** The Prolog variable, or the value once there is one. */
  public Term term() {
    return variable != null && min != max ? variable.deref() : show(min);
  }

  /** The Prolog variable, if there is one and it is not bound. */
  public @Nullable Var unbound() {
    return variable != null && variable.deref() instanceof Var free ? free : null;
  }

  Watchers watchers(Event event) {
    return event == Event.FIXED ? onFixed : event == Event.BOUNDS ? onBounds : onDomain;
  }

  /** Whether any propagator has been posted on this variable. */
  public boolean isWatched() {
    return onFixed.size + onBounds.size + onDomain.size > 0;
  }

  /** The propagators on this variable that still say something. */
  public List<Propagator> propagators() {
    List<Propagator> live = new ArrayList<>();
    for (Event event : Event.values()) {
      Watchers watchers = watchers(event);
      for (int i = 0; i < watchers.size; i++) {
        if (!watchers.items[i].retired && !watchers.items[i].isEntailed()) {
          live.add(watchers.items[i]);
        }
      }
    }
    return live;
  }

  private void save() {
    if (savedAt < solver.m.boundary()) {
      push();
    }
  }

  private void push() {
    int at = saved * STATE_SIZE;
    if (at == history.length) {
      history = Arrays.copyOf(history, Math.max(2 * STATE_SIZE, 2 * at));
      shapes = shapes == null ? null : Arrays.copyOf(shapes, history.length / STATE_SIZE);
    }
    history[at] = min;
    history[at + 1] = max;
    history[at + 2] = bits;
    history[at + 3] = savedAt << 2 | kind;
    if (shapes != null) {
      shapes[saved] = shape;
    }
    saved++;
    savedAt = solver.m.boundary();
    solver.m.trail(this);
  }

  @Override
  public void undo() {
    int at = --saved * STATE_SIZE;
    min = history[at];
    max = history[at + 1];
    bits = history[at + 2];
    savedAt = history[at + 3] >>> 2;
    kind = (int) history[at + 3] & 3;
    if (shapes != null) {
      shape = shapes[saved];
    }
  }

  @Override
  public boolean isYoungerThan(long boundary) {
    return birth >= boundary;
  }
}
