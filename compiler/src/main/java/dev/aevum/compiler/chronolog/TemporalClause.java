package dev.aevum.compiler.chronolog;

import dev.aevum.compiler.chronolog.Premise.TemporalAtom;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import java.util.List;

/** At every moment at which the whole body holds, one of the heads does. */
public record TemporalClause(
    List<TemporalAtom> heads, List<Premise> body, Clause.Scope scope, Position position) {
  /** The body without its tests. */
  public List<TemporalAtom> atoms() {
    return body.stream()
        .filter(TemporalAtom.class::isInstance)
        .map(TemporalAtom.class::cast)
        .toList();
  }
}
