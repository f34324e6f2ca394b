/** Lowers theories onto units, so that they are compiled like any other clauses. */
@NullMarked
package dev.aevum.compiler.lower.theory;

import org.jspecify.annotations.NullMarked;
