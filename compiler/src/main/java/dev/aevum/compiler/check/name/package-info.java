/** Checks that the predicates, units, theories, classes and keys that goals name exist. */
@NullMarked
package dev.aevum.compiler.check.name;

import org.jspecify.annotations.NullMarked;
