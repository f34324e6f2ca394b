/** Annotated goals. */
@NullMarked
package dev.aevum.stdlib.time;

import org.jspecify.annotations.NullMarked;
