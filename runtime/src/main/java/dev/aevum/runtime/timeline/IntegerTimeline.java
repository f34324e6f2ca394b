package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;

/** Years or plain ticks. A date stands for its year. */
final class IntegerTimeline extends SteppedTimeline {
  static final IntegerTimeline INSTANCE = new IntegerTimeline();

  private IntegerTimeline() {
    super("integer", Grain.YEAR);
  }

  @Override
  public long first(Term literal) {
    return literal.deref() instanceof Int tick ? tick.value : super.first(literal);
  }

  @Override
  public long last(Term literal) {
    return literal.deref() instanceof Int tick ? tick.value : super.last(literal);
  }

  @Override
  public Term term(long point) {
    return point == Timeline.INF ? Atom.INF : Int.of(point);
  }

  @Override
  long endOfInteger(Int number, boolean last) {
    return number.value;
  }

  @Override
  public long farthest() {
    return Timeline.INF - 1;
  }

  @Override
  int fineness() {
    return -1;
  }
}
