/** Tells which built-in and which rule an error comes from. */
@NullMarked
package dev.aevum.engine.error;

import org.jspecify.annotations.NullMarked;
