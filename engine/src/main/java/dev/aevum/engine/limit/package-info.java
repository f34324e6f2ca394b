/** Limits on time, inferences and memory, set by a caller or by the program. */
@NullMarked
package dev.aevum.engine.limit;

import org.jspecify.annotations.NullMarked;
