/** The units and predicates that theories are compiled to. */
@NullMarked
package dev.aevum.engine.theory.unit;

import org.jspecify.annotations.NullMarked;
