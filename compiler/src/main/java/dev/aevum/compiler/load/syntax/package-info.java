/** The forms that a clause or a declaration can take, and where their parts were written. */
@NullMarked
package dev.aevum.compiler.load.syntax;

import org.jspecify.annotations.NullMarked;
