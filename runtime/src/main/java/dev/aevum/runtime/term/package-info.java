/**
 * Prolog terms and the operations on them that need no machine. None recurses on a term's depth
 * without bound.
 */
@NullMarked
package dev.aevum.runtime.term;

import org.jspecify.annotations.NullMarked;
