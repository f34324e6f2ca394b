/** Lowers goals: control, context operators, annotations, constraints and closures. */
@NullMarked
package dev.aevum.compiler.lower.goal;

import org.jspecify.annotations.NullMarked;
