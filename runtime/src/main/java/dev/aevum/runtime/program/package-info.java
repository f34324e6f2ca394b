/** A compiled program as it is stored and loaded, and what it needs of the engine. */
@NullMarked
package dev.aevum.runtime.program;

import org.jspecify.annotations.NullMarked;
