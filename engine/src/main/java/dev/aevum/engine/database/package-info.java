/** Dynamic predicates: each machine's asserted clauses, their indexes, and calls to them. */
@NullMarked
package dev.aevum.engine.database;

import org.jspecify.annotations.NullMarked;
