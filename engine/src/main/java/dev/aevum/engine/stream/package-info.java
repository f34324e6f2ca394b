/** The streams of a machine: the standard three, files, and text in memory. All text is UTF-8. */
@NullMarked
package dev.aevum.engine.stream;

import org.jspecify.annotations.NullMarked;
