/** Reads constraints from terms, and posts their propagators. */
@NullMarked
package dev.aevum.runtime.constraint.fd.post;

import org.jspecify.annotations.NullMarked;
