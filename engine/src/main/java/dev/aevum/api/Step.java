package dev.aevum.api;

import dev.aevum.engine.explain.StepText;
import dev.aevum.engine.sourcemap.Place;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of an explanation, with the steps that it rests on.
 *
 * @param goal as Prolog text, with its values; very large terms are cut short with {@code ...}
 * @param holds false for a miss, and for a unit that was not in force
 * @param source null if it has none, as for an input fact
 * @param unit the unit or theory of its clause; null for a global one
 * @param period when its clause or row is valid; null if that is not dated
 * @param note a remark for people, whose wording may change
 */
public record Step(
    Kind kind,
    String goal,
    boolean holds,
    @Nullable Source source,
    @Nullable String unit,
    @Nullable Period period,
    @Nullable String note,
    List<Step> steps) {

  public Step {
    steps = List.copyOf(steps);
  }

  /** What a step is. Later releases may add kinds. */
  public enum Kind {
    /** A clause with a body. */
    RULE,
    /** A clause without one. */
    FACT,
    /** A row of a table. */
    ROW,
    /** A fact that the query was {@linkplain Query#given given}. */
    INPUT,
    /** A comparison, or a predicate of the library. */
    LIBRARY,
    /** A negation that holds, or the condition of an else branch. */
    NEGATION,
    /** The temporal conditions of a unit. */
    UNIT,
    /** An annotated goal. */
    TIME,
    /** Several goals that hold together. */
    GROUP,
    /** A goal or a clause that fails. */
    MISS,
    /** Stands for steps that are left out. */
    OMITTED
  }

  /** A line, counted from 1, of a source or a table. The file's name has no folders. */
  public record Source(String file, int line) {}

  static Step of(dev.aevum.engine.explain.ExplanationStep step) {
    Place place = step.source();
    return new Step(
        Kind.valueOf(step.kind().name()),
        step.goal(),
        step.holds(),
        place == null ? null : new Source(place.file(), place.line()),
        step.unit(),
        step.period() == null ? null : CallerTimes.periodOf(step.period()),
        step.note(),
        step.steps().stream().map(Step::of).toList());
  }

  /** The tree on several lines, as {@code aevum explain} prints it. */
  @Override
  public String toString() {
    return StepText.of(List.of(printable()), 0);
  }

  private dev.aevum.engine.explain.ExplanationStep printable() {
    return new dev.aevum.engine.explain.ExplanationStep(
        dev.aevum.engine.explain.ExplanationStep.Kind.valueOf(kind.name()),
        goal,
        holds,
        source == null ? null : new Place(source.file, source.line, false),
        unit,
        period == null
            ? null
            : Cons.list(
                end(period.start(), period.excludesStart(), Int.of(0)),
                end(period.end(), period.excludesEnd(), Atom.INF)),
        note,
        steps.stream().map(Step::printable).toList());
  }

  private static Term end(@Nullable Object point, boolean isExcluded, Term open) {
    return point == null ? open : Atom.of(isExcluded ? "open(" + point + ")" : point.toString());
  }
}
