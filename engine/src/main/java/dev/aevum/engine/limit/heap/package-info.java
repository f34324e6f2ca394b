/** Measures the memory that a query keeps alive. */
@NullMarked
package dev.aevum.engine.limit.heap;

import org.jspecify.annotations.NullMarked;
