/** The state of the finite-domain solver: variables, their domains, and the propagation loop. */
@NullMarked
package dev.aevum.runtime.constraint.fd;

import org.jspecify.annotations.NullMarked;
