/** Goals that a person typed, and their answers as text. */
@NullMarked
package dev.aevum.engine.toplevel;

import org.jspecify.annotations.NullMarked;
