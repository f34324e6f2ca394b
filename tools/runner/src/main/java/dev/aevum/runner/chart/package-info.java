/** Draws a history as bars on an axis, in text and in SVG. */
@NullMarked
package dev.aevum.runner.chart;

import org.jspecify.annotations.NullMarked;
