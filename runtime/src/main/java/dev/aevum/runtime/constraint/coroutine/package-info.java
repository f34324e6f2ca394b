/** Disequality of terms, and goals that wait for bindings. */
@NullMarked
package dev.aevum.runtime.constraint.coroutine;

import org.jspecify.annotations.NullMarked;
