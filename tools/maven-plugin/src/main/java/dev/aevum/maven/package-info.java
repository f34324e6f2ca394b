/** The Maven plugin. */
@NullMarked
package dev.aevum.maven;

import org.jspecify.annotations.NullMarked;
