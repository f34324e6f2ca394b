/**
 * Expressions over theories: what the compiler and {@code demo/2} agree on, and how a call finds
 * its clauses.
 */
@NullMarked
package dev.aevum.engine.theory;

import org.jspecify.annotations.NullMarked;
