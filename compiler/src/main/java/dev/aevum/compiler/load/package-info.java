/** Reads source files, and what their directives name, into a source program. */
@NullMarked
package dev.aevum.compiler.load;

import org.jspecify.annotations.NullMarked;
