package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;

/** One piece of a predicate, in source order. */
public sealed interface Definition permits Clause, Rows {
  Position position();
}
