/** Serves the entries of a rule base over HTTP, through the public API alone. */
@NullMarked
package dev.aevum.server;

import org.jspecify.annotations.NullMarked;
