/** Dynamic predicates: each machine's asserted clauses, their indexes, and calls to them. */
@NullMarked
package dev.aevum.runtime.database;

import org.jspecify.annotations.NullMarked;
