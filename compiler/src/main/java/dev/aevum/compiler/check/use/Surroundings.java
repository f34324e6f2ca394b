package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.time.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a goal in its clause.
 *
 * @param period the innermost operator that runs the goal over a period
 * @param certain whether the clause cannot succeed unless the goal does
 * @param inline whether the goal is part of the body, not an argument that something will call
 * @param captured whether what the goal prints goes into a term
 */
public record Surroundings(
    ContextShape context,
    @Nullable Functor period,
    boolean certain,
    boolean inline,
    boolean captured) {
  static Surroundings of(Clause clause) {
    boolean throughout = clause.dating() != null && clause.dating().kind() == Annotation.IN;
    return new Surroundings(
        ContextShape.Base.INHERITED, throughout ? Annotations.IN : null, true, true, false);
  }

  /** For the body of a clause that is asserted, which runs who knows where. */
  static Surroundings asserted() {
    return new Surroundings(ContextShape.Base.UNKNOWN, null, false, false, false);
  }

  Surroundings in(ContextShape other) {
    return new Surroundings(other, period, certain, inline, captured);
  }

  Surroundings over(Functor operator) {
    return new Surroundings(context, operator, certain, inline, captured);
  }

  Surroundings optional() {
    return new Surroundings(context, period, false, inline, captured);
  }

  Surroundings passed() {
    return new Surroundings(context, period, false, false, captured);
  }

  Surroundings capturing() {
    return new Surroundings(context, period, false, false, true);
  }
}
