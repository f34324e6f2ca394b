/** Propagators for constraints over lists of variables. */
@NullMarked
package dev.aevum.runtime.constraint.fd.global;

import org.jspecify.annotations.NullMarked;
