/** Turns compiled files into a jar, or into a program loaded in this JVM. */
@NullMarked
package dev.aevum.compiler.pack;

import org.jspecify.annotations.NullMarked;
