/**
 * Lowers source programs to the core language: resolves calls, and expands control constructs,
 * context operators and annotations.
 */
@NullMarked
package dev.aevum.compiler.lower;

import org.jspecify.annotations.NullMarked;
