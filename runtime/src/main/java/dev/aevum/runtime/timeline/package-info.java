/** The six timelines: how each numbers its points, and which terms name them. */
@NullMarked
package dev.aevum.runtime.timeline;

import org.jspecify.annotations.NullMarked;
