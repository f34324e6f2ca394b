/** Writes a Java class in which each entry of a program is a typed method over the public API. */
@NullMarked
package dev.aevum.compiler.typed;

import org.jspecify.annotations.NullMarked;
