/** The entry point of a self-contained jar. {@code aevum} shares the commands below it. */
@NullMarked
package dev.aevum.runner;

import org.jspecify.annotations.NullMarked;
