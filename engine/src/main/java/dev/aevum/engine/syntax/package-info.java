/**
 * Prolog text: the reader, the writer, operators and grammar rules. None recurses on a term's
 * depth.
 */
@NullMarked
package dev.aevum.engine.syntax;

import org.jspecify.annotations.NullMarked;
