/**
 * Tabled evaluation. A call that meets an incomplete table leaves a copy of its continuation there,
 * and the oldest call of each group of mutually dependent tables feeds those until nothing changes.
 */
@NullMarked
package dev.aevum.engine.tabling;

import org.jspecify.annotations.NullMarked;
