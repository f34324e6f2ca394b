/** Measures the calls of a goal, and finds the predicates that take their time. */
@NullMarked
package dev.aevum.cli.bench;

import org.jspecify.annotations.NullMarked;
