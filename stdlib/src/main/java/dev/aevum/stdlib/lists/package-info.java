/** The list built-ins that are faster in Java than in Prolog. */
@NullMarked
package dev.aevum.stdlib.lists;

import org.jspecify.annotations.NullMarked;
