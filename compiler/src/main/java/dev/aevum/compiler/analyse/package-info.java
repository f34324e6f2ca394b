/** Analyses of the core language, and the rewrites that follow from them. */
@NullMarked
package dev.aevum.compiler.analyse;

import org.jspecify.annotations.NullMarked;
