package dev.aevum.runner.answer;

import dev.aevum.engine.explain.ExplanationStep;
import dev.aevum.engine.sourcemap.Place;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.formats.json.JsonText;
import dev.aevum.formats.json.StepWriter;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Explanations as JSON Lines, with the steps that the server writes. */
public final class ExplanationLines {
  private ExplanationLines() {}

  public static String answer(Solution answer, ExplanationStep proof) {
    return JsonText.line(
        json -> {
          JsonAnswers.fields(answer, json);
          json.writeFieldName("explanation");
          new StepWriter(json).step(published(proof));
        });
  }

  public static String misses(List<ExplanationStep> misses) {
    return JsonText.line(
        json -> {
          json.writeFieldName("misses");
          new StepWriter(json).steps(misses.stream().map(ExplanationLines::published).toList());
        });
  }

  private static dev.aevum.api.Step published(ExplanationStep step) {
    Place place = step.source();
    return new dev.aevum.api.Step(
        dev.aevum.api.Step.Kind.valueOf(step.kind().name()),
        step.goal(),
        step.holds(),
        place == null ? null : new dev.aevum.api.Step.Source(place.file(), place.line()),
        step.unit(),
        step.period() == null ? null : period(Cons.elements(step.period())),
        step.note(),
        step.steps().stream().map(ExplanationLines::published).toList());
  }

  private static dev.aevum.api.Period period(List<Term> ends) {
    return dev.aevum.api.Period.of(
        ends.get(0) instanceof Int start && start.value == 0 ? null : point(ends.get(0)),
        ends.get(1) == Atom.INF ? null : point(ends.get(1)));
  }

  private static Object point(Term point) {
    if (point instanceof Struct1 open) {
      return new dev.aevum.api.Struct("open", List.of(point(open.arg(0))));
    }
    if (point instanceof Ratio ratio) {
      return Objects.requireNonNullElse(
          ratio.toDecimal(), new dev.aevum.api.Rational(ratio.numerator(), ratio.denominator()));
    }
    List<Object> tuple = new ArrayList<>();
    Term rest = point;
    for (; rest instanceof Compound pair; rest = pair.arg(1)) {
      tuple.add(point(pair.arg(0)));
    }
    tuple.add(rest instanceof Numeric whole ? whole.numerator() : ((Atom) rest).name);
    return tuple.size() == 1 ? tuple.get(0) : tuple;
  }
}
