/** Finds the ordinary slips in written terms, for the checks of sources and for typed goals. */
@NullMarked
package dev.aevum.engine.slip;

import org.jspecify.annotations.NullMarked;
