package dev.aevum.engine.linear;

import dev.aevum.runtime.term.Numeric;

/**
 * One end of the values that an expression can take.
 *
 * @param strict whether the value itself is left out
 */
public record Bound(Numeric value, boolean strict) {}
