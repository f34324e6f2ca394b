/** Errors and warnings as values, with their places in the source. */
@NullMarked
package dev.aevum.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
