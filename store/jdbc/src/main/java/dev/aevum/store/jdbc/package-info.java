/** Keeps the rows of classes in H2 or PostgreSQL. What they mean is the model's business. */
@NullMarked
package dev.aevum.store.jdbc;

import org.jspecify.annotations.NullMarked;
