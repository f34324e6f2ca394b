/**
 * Functions: versions of pure, deterministic predicates that return their outputs, bind nothing and
 * keep integers unboxed. One that meets what it did not expect gives up, and the predicate runs
 * from the start.
 */
@NullMarked
package dev.aevum.compiler.wam.function;

import org.jspecify.annotations.NullMarked;
