/** Checks of single clauses: their variables, times, numbers and side effects. */
@NullMarked
package dev.aevum.compiler.check.clause;

import org.jspecify.annotations.NullMarked;
