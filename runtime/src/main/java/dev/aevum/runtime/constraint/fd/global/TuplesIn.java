package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import java.util.Arrays;

/** The variables are one of the rows of a table. Rows that no longer fit are moved to the end. */
public final class TuplesIn extends Propagator {
  private final long[][] rows;
  private final Live live;

  /** How many rows still fit. */
  private static final class Live implements Reversible {
    private final long birth;
    private int[] history = new int[4];
    private int saved;
    private int size;

    Live(long birth, int size) {
      this.birth = birth;
      this.size = size;
    }

    void shrink(Machine m, int smaller) {
      if (saved == history.length) {
        history = Arrays.copyOf(history, 2 * saved);
      }
      history[saved++] = size;
      size = smaller;
      m.trail(this);
    }

    @Override
    public void undo() {
      size = history[--saved];
    }

    @Override
    public boolean isYoungerThan(long boundary) {
      return birth >= boundary;
    }
  }

  public TuplesIn(IntVar[] variables, long[][] rows) {
    super(Event.DOMAIN, variables);
    this.rows = rows.clone();
    live = new Live(solver.m.birthStamp(), rows.length);
    costly = true;
  }

  @Override
  public boolean propagate() {
    int size = live.size;
    for (int i = size - 1; i >= 0; i--) {
      long[] row = rows[i];
      if (!fits(row)) {
        rows[i] = rows[--size];
        rows[size] = row;
      }
    }
    if (size < live.size) {
      live.shrink(solver.m, size);
    }
    for (int column = 0; column < variables.length && size > 0; column++) {
      if (!support(column, size)) {
        return false;
      }
    }
    return size > 0;
  }

  private boolean fits(long[] row) {
    for (int column = 0; column < row.length; column++) {
      if (!variables[column].contains(row[column])) {
        return false;
      }
    }
    return true;
  }

  private boolean support(int column, int size) {
    IntVar x = variables[column];
    if (x.isSmall()) {
      long bits = 0;
      for (int i = 0; i < size; i++) {
        long value = rows[i][column];
        bits |= value >= x.min() && value <= x.max() ? 1L << (value - x.min()) : 0;
      }
      return x.keepBits(bits);
    }
    Domain.Builder values = new Domain.Builder();
    for (int i = 0; i < size; i++) {
      values.add(rows[i][column], rows[i][column]);
    }
    return x.restrict(values.build());
  }
}
