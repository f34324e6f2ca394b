package dev.aevum.stdlib.lists;

import static dev.aevum.runtime.machine.Property.PURE;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Term;
import dev.aevum.stdlib.terms.Arguments;
import org.jspecify.annotations.Nullable;

/** The shape of lists. */
public final class Lengths {
  private Lengths() {}

  @Builtin(value = "is_list", properties = PURE)
  public static boolean isList(Term term) {
    return Cons.end(term) == Atom.NIL;
  }

  @Builtin("$list_end")
  public static Term end(Term term) {
    return Cons.end(term);
  }

  @Builtin(value = "length", properties = PURE)
  public static @Nullable Frame length(Machine m, Term list, Term length) {
    long wanted = Arguments.optionalCount(length);
    Arguments.partialList(list);
    long known = 0;
    Term rest = list;
    for (; rest instanceof Cons cell; rest = cell.tail.deref()) {
      known++;
    }
    if (rest == Atom.NIL) {
      return Frame.of(m.unify(length, Int.of(known)));
    }
    if (wanted != Arguments.UNBOUND) {
      return Frame.of(wanted >= known && m.unify(rest, freshList(m, wanted - known)));
    }
    if (rest == length) {
      throw Errors.resource("finite_memory", "a list cannot end in its own length");
    }
    return Solutions.start(new Extensions(rest, length, known), m);
  }

  private static Term freshList(Machine m, long length) {
    if (length > Integer.MAX_VALUE) {
      throw Errors.resource("memory", "the list would be too long");
    }
    Meter.allocate(length, 48);
    // Built from the front, so that the variables are in standard order.
    Cons anchor = new Cons(Atom.NIL, Atom.NIL);
    Cons last = anchor;
    for (long i = 0; i < length; i++) {
      Cons cell = new Cons(m.newVar(), Atom.NIL);
      last.tail = cell;
      last = cell;
    }
    return anchor.tail;
  }

  /** Ever longer ends for a partial list. */
  private static final class Extensions extends Solutions {
    private final Term tail;
    private final Term length;
    private final long known;
    private long added;

    Extensions(Term tail, Term length, long known) {
      this.tail = tail;
      this.length = length;
      this.known = known;
    }

    @Override
    protected boolean hasNext() {
      return true;
    }

    @Override
    protected boolean tryNext(Machine m) {
      long count = added++;
      return m.unify(length, Int.of(known + count)) && m.unify(tail, freshList(m, count));
    }
  }
}
