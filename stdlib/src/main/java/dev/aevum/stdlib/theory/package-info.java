/** What {@code demo/2} is made of. */
@NullMarked
package dev.aevum.stdlib.theory;

import org.jspecify.annotations.NullMarked;
