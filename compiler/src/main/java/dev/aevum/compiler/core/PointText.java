package dev.aevum.compiler.core;

import dev.aevum.engine.syntax.Operator;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;

/** Writes the points in compiled code as the times that answers show. */
public final class PointText {
  private static final Functor TIME_DOMAIN = Functor.of("time_domain", 1);

  private final Syntax syntax = Syntax.standard();
  private final Timeline timeline;

  /** Takes the declarations of a program, one of which names its timeline. */
  public PointText(List<Term> declarations) {
    Term declared =
        declarations.stream().filter(each -> each.has(TIME_DOMAIN)).findFirst().orElseThrow();
    timeline = Timeline.of(((Compound) declared).arg(0));
  }

  public String of(long point) {
    WriteOptions options = WriteOptions.WRITEQ.withPriority(Operator.ARGUMENT);
    return TermWriter.write(timeline.term(point), syntax, options);
  }
}
