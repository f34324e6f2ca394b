/** Turns facts into data: tables, clause indexes, and periods without repeats. */
@NullMarked
package dev.aevum.compiler.lower.facts;

import org.jspecify.annotations.NullMarked;
