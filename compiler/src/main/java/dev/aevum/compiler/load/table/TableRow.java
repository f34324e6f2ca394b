package dev.aevum.compiler.load.table;

import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row as it was read, before there is a timeline.
 *
 * @param start null if it is empty or has no column, as is the end
 * @param delay the nanoseconds by which the cell of a start is later than its literal
 * @param key what the rows that end each other have in common
 * @param offset where the row starts in its file
 */
record TableRow(
    Term head, @Nullable Term start, long delay, @Nullable Term end, List<Term> key, int offset) {}
