/** The solutions of finite-domain constraints, counted in order without a running program. */
@NullMarked
package dev.aevum.runtime.timeline.tuple;

import org.jspecify.annotations.NullMarked;
