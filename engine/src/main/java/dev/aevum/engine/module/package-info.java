/**
 * Finds what a name means in a module. Predicates share one flat space, where private ones are
 * named {@code module:name}.
 */
@NullMarked
package dev.aevum.engine.module;

import org.jspecify.annotations.NullMarked;
