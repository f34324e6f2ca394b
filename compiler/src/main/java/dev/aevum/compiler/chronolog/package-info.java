/** Lowers Disjunctive Chronolog to tabled predicates, which the {@code chronolog} library asks. */
@NullMarked
package dev.aevum.compiler.chronolog;

import org.jspecify.annotations.NullMarked;
