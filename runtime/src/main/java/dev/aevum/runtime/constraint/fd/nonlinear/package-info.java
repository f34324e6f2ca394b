/** Propagators for the arithmetic functions that are not linear. */
@NullMarked
package dev.aevum.runtime.constraint.fd.nonlinear;

import org.jspecify.annotations.NullMarked;
