/** Compiled programs that are kept between commands. */
@NullMarked
package dev.aevum.cli.cache;

import org.jspecify.annotations.NullMarked;
