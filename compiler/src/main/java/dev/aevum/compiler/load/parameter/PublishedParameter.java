package dev.aevum.compiler.load.parameter;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.runtime.term.Term;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * One parameter or scale.
 *
 * @param name the dotted path
 * @param changes by the day on which each takes effect
 */
record PublishedParameter(
    String name, String label, SourceFile file, NavigableMap<Long, Change> changes) {
  /** A new value; null ends the parameter. */
  record Change(@Nullable Term value, Position position, String citation) {}
}
