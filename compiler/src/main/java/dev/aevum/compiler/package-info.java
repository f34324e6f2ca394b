/** The compiler's entry points, which run its passes in order. */
@NullMarked
package dev.aevum.compiler;

import org.jspecify.annotations.NullMarked;
