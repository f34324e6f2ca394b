/** Linear constraints over the rationals. */
@NullMarked
package dev.aevum.stdlib.linear;

import org.jspecify.annotations.NullMarked;
