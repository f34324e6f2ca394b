/** The options that several commands share, and the reading of their values. */
@NullMarked
package dev.aevum.runner.option;

import org.jspecify.annotations.NullMarked;
