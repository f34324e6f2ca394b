/** Propagators for linear constraints, and for their truth values. */
@NullMarked
package dev.aevum.runtime.constraint.fd.linear;

import org.jspecify.annotations.NullMarked;
