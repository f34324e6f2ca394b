/** Splits the predicates and clauses that are too large for the JVM. */
@NullMarked
package dev.aevum.compiler.split;

import org.jspecify.annotations.NullMarked;
