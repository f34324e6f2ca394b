package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Place;
import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One line of an explanation, with those that it rests on.
 *
 * @param period a list of two points, as answers show them; null if it is not dated
 */
public record ExplanationStep(
    Kind kind,
    String goal,
    boolean holds,
    @Nullable Place source,
    @Nullable String unit,
    @Nullable Term period,
    @Nullable String note,
    List<ExplanationStep> steps) {

  /** What a step is. The public API has the same names. */
  public enum Kind {
    RULE,
    FACT,
    ROW,
    INPUT,
    LIBRARY,
    NEGATION,
    UNIT,
    TIME,
    GROUP,
    MISS,
    OMITTED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static ExplanationStep of(Kind kind, String goal, @Nullable Place source) {
    return new ExplanationStep(kind, goal, kind != Kind.MISS, source, null, null, null, List.of());
  }

  /** Stands for steps that are left out. */
  static ExplanationStep omitted(String note) {
    return of(Kind.OMITTED, "...", null).noting(note);
  }

  ExplanationStep as(Kind other) {
    return new ExplanationStep(other, goal, holds, source, unit, period, note, steps);
  }

  ExplanationStep in(@Nullable String otherUnit, @Nullable Term otherPeriod) {
    return new ExplanationStep(kind, goal, holds, source, otherUnit, otherPeriod, note, steps);
  }

  ExplanationStep noting(@Nullable String other) {
    return new ExplanationStep(kind, goal, holds, source, unit, period, other, steps);
  }

  ExplanationStep with(List<ExplanationStep> others) {
    return new ExplanationStep(kind, goal, holds, source, unit, period, note, List.copyOf(others));
  }

  /** How many steps it has, with itself. */
  public int size() {
    int size = 1;
    for (ExplanationStep step : steps) {
      size += step.size();
    }
    return size;
  }
}
