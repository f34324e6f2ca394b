/** Timelines, and the time at which a goal runs. */
@NullMarked
package dev.aevum.runtime.time;

import org.jspecify.annotations.NullMarked;
