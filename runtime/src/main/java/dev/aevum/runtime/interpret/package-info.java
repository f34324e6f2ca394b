/**
 * The soft cut. Released library jars name this package, so it stays; the interpreter is in the
 * engine.
 */
@NullMarked
package dev.aevum.runtime.interpret;

import org.jspecify.annotations.NullMarked;
