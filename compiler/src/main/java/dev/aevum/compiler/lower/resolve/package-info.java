/** Decides which predicate each call runs, as far as the source shows its context. */
@NullMarked
package dev.aevum.compiler.lower.resolve;

import org.jspecify.annotations.NullMarked;
