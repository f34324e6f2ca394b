/** Obeys directives, and turns what stands between them into clauses. */
@NullMarked
package dev.aevum.compiler.load.directive;

import org.jspecify.annotations.NullMarked;
