/** Keeps the rows of classes in H2 or PostgreSQL. What they mean is the runtime's business. */
@NullMarked
package dev.aevum.store;

import org.jspecify.annotations.NullMarked;
