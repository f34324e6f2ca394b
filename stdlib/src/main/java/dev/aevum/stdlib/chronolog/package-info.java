/** Decides what holds in the minimal models of ground disjunctive clauses. */
@NullMarked
package dev.aevum.stdlib.chronolog;

import org.jspecify.annotations.NullMarked;
