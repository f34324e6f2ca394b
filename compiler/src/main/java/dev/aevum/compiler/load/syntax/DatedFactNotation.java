package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;

/**
 * All that can be said about a ground, dated fact: where its time is, and where the ends of its
 * period are. A file may hold millions of such facts, so the rest of their notation is dropped.
 */
public record DatedFactNotation(Term time, int offsetOfDating, int offsetOfStart, int offsetOfEnd)
    implements Notation {
  public static Notation of(Written time) {
    boolean pair = time.has(Functor.LIST) && time.arg(1).has(Functor.LIST);
    return new DatedFactNotation(
        time.term(),
        time.position().offset(),
        pair ? time.arg(0).position().offset() : -1,
        pair ? time.arg(1).arg(0).position().offset() : -1);
  }

  @Override
  public int offsetOfArgument(Compound parent, int index) {
    if (index == 0 && time instanceof Cons period) {
      return parent == period ? offsetOfStart : parent == period.tail ? offsetOfEnd : -1;
    }
    return -1;
  }
}
