/** Evaluation over periods: the annotations, and the points and periods of dated clauses. */
@NullMarked
package dev.aevum.engine.time.period;

import org.jspecify.annotations.NullMarked;
