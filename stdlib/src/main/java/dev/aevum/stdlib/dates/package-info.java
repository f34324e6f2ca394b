/** SWI-Prolog's time stamps and date terms, which stand apart from the program's timeline. */
@NullMarked
package dev.aevum.stdlib.dates;

import org.jspecify.annotations.NullMarked;
