/** Queries, updates and transactions on classes. */
@NullMarked
package dev.aevum.stdlib.classes;

import org.jspecify.annotations.NullMarked;
