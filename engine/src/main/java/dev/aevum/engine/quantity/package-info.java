/** Types, and the inputs and values that a program declares with them. */
@NullMarked
package dev.aevum.engine.quantity;

import org.jspecify.annotations.NullMarked;
