package dev.aevum.compiler.check;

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
record Setting(
    ContextShape context,
    @Nullable Functor period,
    boolean certain,
    boolean inline,
    boolean captured) {
  static Setting of(Clause clause) {
    boolean throughout = clause.dating() != null && clause.dating().kind() == Annotation.IN;
    return new Setting(
        ContextShape.Base.INHERITED, throughout ? Annotations.IN : null, true, true, false);
  }

  /** For the body of a clause that is asserted, which runs who knows where. */
  static Setting asserted() {
    return new Setting(ContextShape.Base.UNKNOWN, null, false, false, false);
  }

  Setting in(ContextShape other) {
    return new Setting(other, period, certain, inline, captured);
  }

  Setting over(Functor operator) {
    return new Setting(context, operator, certain, inline, captured);
  }

  Setting optional() {
    return new Setting(context, period, false, inline, captured);
  }

  Setting passed() {
    return new Setting(context, period, false, false, captured);
  }

  Setting capturing() {
    return new Setting(context, period, false, false, true);
  }
}
