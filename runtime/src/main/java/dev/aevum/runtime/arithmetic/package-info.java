/**
 * Evaluation of expressions. A <em>value</em> is a number, the atom {@code inf}, or an atom that
 * spells a time in ISO form.
 */
@NullMarked
package dev.aevum.runtime.arithmetic;

import org.jspecify.annotations.NullMarked;
