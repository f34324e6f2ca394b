/** Finds the variables that may hold times, and guards the goals on them. */
@NullMarked
package dev.aevum.compiler.lower.time;

import org.jspecify.annotations.NullMarked;
