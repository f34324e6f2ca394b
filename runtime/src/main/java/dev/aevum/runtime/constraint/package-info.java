/** Variables that carry constraints, and what all solvers share. */
@NullMarked
package dev.aevum.runtime.constraint;

import org.jspecify.annotations.NullMarked;
