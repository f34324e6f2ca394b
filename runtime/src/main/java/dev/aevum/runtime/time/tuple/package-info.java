/** The solutions of finite-domain constraints, counted in order without a running program. */
@NullMarked
package dev.aevum.runtime.time.tuple;

import org.jspecify.annotations.NullMarked;
