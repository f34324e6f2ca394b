/** Reads parameters in the YAML format of OpenFisca. */
@NullMarked
package dev.aevum.compiler.load.parameter;

import org.jspecify.annotations.NullMarked;
