/** The answers of a goal with their periods, and how two such histories differ. */
@NullMarked
package dev.aevum.runner.history;

import org.jspecify.annotations.NullMarked;
