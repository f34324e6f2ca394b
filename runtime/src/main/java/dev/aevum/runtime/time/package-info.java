/** The T register: a point with its horizon, or a period; and sweeps over a period. */
@NullMarked
package dev.aevum.runtime.time;

import org.jspecify.annotations.NullMarked;
