/** Goals that wait, and what holds for every constrained variable. */
@NullMarked
package dev.aevum.stdlib.coroutines;

import org.jspecify.annotations.NullMarked;
