/** Splits unbound times before the goals that need their points. */
@NullMarked
package dev.aevum.engine.time.guard;

import org.jspecify.annotations.NullMarked;
