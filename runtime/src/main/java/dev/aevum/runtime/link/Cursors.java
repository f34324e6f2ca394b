package dev.aevum.runtime.link;

import dev.aevum.runtime.index.FactCursor;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instructions by which a function goes through rows. Those that open a cursor, and {@link
 * #last}, may give {@link FunctionInstructions#GIVEN_UP}. A set of outputs has a bit for each
 * argument that the rows are to give.
 */
public final class Cursors {
  private static final Var OUTPUT = new Var(0);

  private Cursors() {}

  public static Term ofTable(Table table, Term time, long outputs, Term[] arguments) {
    Time point = time instanceof Time given ? given : Time.ANY_POINT;
    FactCursor rows = table.cursor(opened(arguments, outputs), Long.bitCount(outputs), point);
    return rows == null ? FunctionInstructions.GIVEN_UP : rows;
  }

  /**
   * One column of the only row with a key in another. It fails if there is none, and may give up.
   */
  public static @Nullable Term lookUp(
      Table table, Term time, long keyColumn, Term key, long column) {
    Time point = time instanceof Time given ? given : Time.ANY_POINT;
    return !key.isAtomic()
        ? FunctionInstructions.GIVEN_UP
        : table.only((int) keyColumn, key, (int) column, point, FunctionInstructions.GIVEN_UP);
  }

  private static Term[] opened(Term[] arguments, long outputs) {
    for (long rest = outputs; rest != 0; rest &= rest - 1) {
      arguments[Long.numberOfTrailingZeros(rest)] = OUTPUT;
    }
    return arguments;
  }

  public static Term ofFacts(
      Machine m, long unit, Term name, Time point, long outputs, Term[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].deref();
      if (FunctionInstructions.ground(arguments[i]) == FunctionInstructions.GIVEN_UP) {
        return FunctionInstructions.GIVEN_UP;
      }
    }
    Functor functor = ((Atom) name).functor(arguments.length);
    List<Term[]> facts =
        Program.of(m).engine().facts(m, (int) unit, functor, opened(arguments, outputs), point);
    return facts == null ? FunctionInstructions.GIVEN_UP : new Gathered(facts);
  }

  /** For {@code member/2}, unless a program that is running has made its own. */
  public static Term ofList(Machine m, Term list) {
    return m.hasOverrides() || Cons.end(list) != Atom.NIL
        ? FunctionInstructions.GIVEN_UP
        : new Elements(list);
  }

  /** For {@code between/3}. */
  public static Term ofRange(Machine m, Term low, Term high) {
    return !m.hasOverrides()
            && low instanceof Int from
            && high instanceof Int to
            && from.value != Long.MIN_VALUE
        ? new Counted(from.value, to.value)
        : FunctionInstructions.GIVEN_UP;
  }

  /** Goes to the next row; null if there is none. It gives up when memory is to be measured. */
  public static @Nullable Term advance(Machine m, FactCursor cursor) {
    if (!cursor.hasNext()) {
      return null;
    }
    cursor.next();
    return m.enterFunction(0) ? FunctionInstructions.GIVEN_UP : cursor;
  }

  public static Term cell(FactCursor cursor, long column) {
    return cursor.cell((int) column);
  }

  /** Gives up if another row follows. */
  public static Term last(FactCursor cursor) {
    return cursor.hasNext() ? FunctionInstructions.GIVEN_UP : cursor;
  }

  private static final class Gathered extends FactCursor {
    private final List<Term[]> facts;
    private int position = -1;

    Gathered(List<Term[]> facts) {
      this.facts = facts;
    }

    @Override
    public boolean hasNext() {
      return position + 1 < facts.size();
    }

    @Override
    public void next() {
      position++;
    }

    @Override
    public Term cell(int column) {
      return facts.get(position)[column];
    }
  }

  private static final class Elements extends FactCursor {
    private Term element = Atom.NIL;
    private Term rest;

    Elements(Term list) {
      rest = list;
    }

    @Override
    public boolean hasNext() {
      return rest != Atom.NIL;
    }

    @Override
    public void next() {
      element = ((Cons) rest).head;
      rest = ((Cons) rest).tail.deref();
    }

    @Override
    public Term cell(int column) {
      return element;
    }
  }

  private static final class Counted extends FactCursor {
    private final long last;
    private long current;

    Counted(long first, long last) {
      this.last = last;
      current = first - 1;
    }

    @Override
    public boolean hasNext() {
      return current < last;
    }

    @Override
    public void next() {
      current++;
    }

    @Override
    public Term cell(int column) {
      return Int.of(current);
    }
  }
}
