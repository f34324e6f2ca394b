/** Checks of facts over time: gaps, overlaps, merged facts, and rules that never hold. */
@NullMarked
package dev.aevum.compiler.check.history;

import org.jspecify.annotations.NullMarked;
