/** Built-ins on numbers, dates and clocks. */
@NullMarked
package dev.aevum.stdlib.arithmetic;

import org.jspecify.annotations.NullMarked;
