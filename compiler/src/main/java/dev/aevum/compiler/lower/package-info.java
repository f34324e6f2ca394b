/** Lowers the predicates of a program to the core language. */
@NullMarked
package dev.aevum.compiler.lower;

import org.jspecify.annotations.NullMarked;
