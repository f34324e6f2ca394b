/** Disequality of terms, and goals that wait for bindings. */
@NullMarked
package dev.aevum.engine.coroutine;

import org.jspecify.annotations.NullMarked;
