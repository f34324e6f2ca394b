/** Exact linear constraints over the rationals: an incremental simplex, and projection. */
@NullMarked
package dev.aevum.engine.linear;

import org.jspecify.annotations.NullMarked;
