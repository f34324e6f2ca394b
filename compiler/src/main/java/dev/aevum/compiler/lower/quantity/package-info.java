/** Lowers inputs and values to ordinary predicates. */
@NullMarked
package dev.aevum.compiler.lower.quantity;

import org.jspecify.annotations.NullMarked;
