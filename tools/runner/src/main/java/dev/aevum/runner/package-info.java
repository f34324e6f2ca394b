/** The commands that run goals, shared by {@code aevum} and by every self-contained jar. */
@NullMarked
package dev.aevum.runner;

import org.jspecify.annotations.NullMarked;
