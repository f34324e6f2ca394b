/** Rewrites a dated clause as a plain one, for the compiler and for asserted clauses. */
@NullMarked
package dev.aevum.engine.time.rewrite;

import org.jspecify.annotations.NullMarked;
