/** Goals that a person typed, and their answers as text. */
@NullMarked
package dev.aevum.runtime.toplevel;

import org.jspecify.annotations.NullMarked;
