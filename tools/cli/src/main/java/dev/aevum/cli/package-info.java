/** The {@code aevum} command: a thin shell over the compiler and the runner. */
@NullMarked
package dev.aevum.cli;

import org.jspecify.annotations.NullMarked;
