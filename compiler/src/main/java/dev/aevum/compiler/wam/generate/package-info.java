/** Translates the core language to the extended WAM. */
@NullMarked
package dev.aevum.compiler.wam.generate;

import org.jspecify.annotations.NullMarked;
