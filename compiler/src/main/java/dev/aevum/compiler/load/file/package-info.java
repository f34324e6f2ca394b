/** Finds the files that directives name, and imports from them. */
@NullMarked
package dev.aevum.compiler.load.file;

import org.jspecify.annotations.NullMarked;
