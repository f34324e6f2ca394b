/** Reads the files of a program, term by term, into a {@code SourceProgram}. */
@NullMarked
package dev.aevum.compiler.load;

import org.jspecify.annotations.NullMarked;
