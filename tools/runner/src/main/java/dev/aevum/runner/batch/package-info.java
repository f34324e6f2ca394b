/** Streams the rows of a table or of JSON Lines through an entry, by way of the public API. */
@NullMarked
package dev.aevum.runner.batch;

import org.jspecify.annotations.NullMarked;
