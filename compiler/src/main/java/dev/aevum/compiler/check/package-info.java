/** Lists the checks, and runs them. None changes what a program means. */
@NullMarked
package dev.aevum.compiler.check;

import org.jspecify.annotations.NullMarked;
