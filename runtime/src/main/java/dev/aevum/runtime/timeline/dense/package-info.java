/** Order-preserving labels for rationals, so that the period engine can count in longs. */
@NullMarked
package dev.aevum.runtime.timeline.dense;

import org.jspecify.annotations.NullMarked;
