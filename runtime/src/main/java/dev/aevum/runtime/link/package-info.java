/** Compiled programs as they are stored and loaded, and what their generated classes call. */
@NullMarked
package dev.aevum.runtime.link;

import org.jspecify.annotations.NullMarked;
