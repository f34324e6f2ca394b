/** The commands that ask one goal: query, run, explain, timeline and diff. */
@NullMarked
package dev.aevum.runner.goal;

import org.jspecify.annotations.NullMarked;
