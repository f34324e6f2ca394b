/** Facts and clause heads as compact data, found by any arguments and by time. */
@NullMarked
package dev.aevum.runtime.index;

import org.jspecify.annotations.NullMarked;
