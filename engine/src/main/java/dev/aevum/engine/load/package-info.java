/** Loads a compiled program from a jar or a class path, and ties it to the engine. */
@NullMarked
package dev.aevum.engine.load;

import org.jspecify.annotations.NullMarked;
