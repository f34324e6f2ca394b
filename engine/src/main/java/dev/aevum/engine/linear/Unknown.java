package dev.aevum.engine.linear;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Var;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the tableau. It is either free, with an assigned value, or defined by a row over
 * free ones. Backtracking restores it whole, from one copy for each choice point.
 */
final class Unknown implements Comparable<Unknown> {
  /** The Prolog variable that it stands for, if any. */
  final @Nullable Var variable;

  /** What waits for it to be fixed, if it is a factor of a delayed product. */
  @Nullable Delayed listener;

  /** Whether it may not be zero: it is the difference of a disequality. */
  boolean nonzero;

  private final long birth;
  private long savedAt;
  private @Nullable LinearExpression row;
  private Delta assigned = Delta.ZERO;
  private @Nullable Bound lower;
  private @Nullable Bound upper;

  /** The rows that it is in, and some that it has left since. */
  private @Nullable Link column;

  private record Link(Unknown row, @Nullable Link next) {}

  Unknown(Machine m, @Nullable Var variable) {
    this.variable = variable;
    birth = m.newVar().stamp;
    savedAt = birth;
  }

  @Nullable LinearExpression row() {
    return row;
  }

  /** What it equals, over free unknowns. */
  LinearExpression expression() {
    return row == null ? LinearExpression.of(this) : row;
  }

  Delta assigned() {
    return assigned;
  }

  Delta value() {
    return row == null ? assigned : row.value();
  }

  /** Its bound in a direction: 1 for the upper one, -1 for the lower. */
  @Nullable Bound bound(int direction) {
    return direction > 0 ? upper : lower;
  }

  /** How far the assignment may take it in a direction: always a little short of the bound. */
  @Nullable Delta limit(int direction) {
    Bound bound = bound(direction);
    return bound == null ? null : new Delta(bound.value(), Int.of(-direction));
  }

  boolean isBounded() {
    return lower != null || upper != null;
  }

  boolean isInRows() {
    return column != null;
  }

  /** The unknowns whose rows it is in, oldest first. */
  Set<Unknown> dependants() {
    Set<Unknown> found = new TreeSet<>();
    for (Link link = column; link != null; link = link.next) {
      if (link.row.row != null && link.row.row.indexOf(this) >= 0) {
        found.add(link.row);
      }
    }
    return found;
  }

  /** Gives it a row. The caller takes it out of any rows that it is in. */
  void define(Machine m, LinearExpression newRow) {
    save(m);
    for (int i = 0; i < newRow.size(); i++) {
      Unknown free = newRow.unknown(i);
      if (row == null || row.indexOf(free) < 0) {
        free.save(m);
        free.column = new Link(this, free.column);
      }
    }
    row = newRow;
    column = null;
  }

  /** Makes it free, with a value. */
  void assign(Machine m, Delta value) {
    save(m);
    row = null;
    assigned = value;
  }

  void restrict(Machine m, int direction, Bound bound) {
    save(m);
    if (direction > 0) {
      upper = bound;
    } else {
      lower = bound;
    }
  }

  private void save(Machine m) {
    if (savedAt < m.boundary()) {
      m.trail(new Saved(this, savedAt, row, assigned, lower, upper, column));
      savedAt = m.boundary();
    }
  }

  private record Saved(
      Unknown unknown,
      long savedAt,
      @Nullable LinearExpression row,
      Delta assigned,
      @Nullable Bound lower,
      @Nullable Bound upper,
      @Nullable Link column)
      implements Reversible {
    @Override
    public void undo() {
      unknown.savedAt = savedAt;
      unknown.row = row;
      unknown.assigned = assigned;
      unknown.lower = lower;
      unknown.upper = upper;
      unknown.column = column;
    }

    @Override
    public boolean isYoungerThan(long boundary) {
      return savedAt >= boundary;
    }
  }

  @Override
  public int compareTo(Unknown other) {
    return Long.compare(birth, other.birth);
  }
}
