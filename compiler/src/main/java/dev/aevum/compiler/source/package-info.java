/** A program as it was written, after loading: units, predicates and clauses with their places. */
@NullMarked
package dev.aevum.compiler.source;

import org.jspecify.annotations.NullMarked;
