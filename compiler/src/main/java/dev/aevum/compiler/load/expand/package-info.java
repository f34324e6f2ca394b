/** Runs code at compile time: term and goal expansion, and conditional compilation. */
@NullMarked
package dev.aevum.compiler.load.expand;

import org.jspecify.annotations.NullMarked;
