package dev.aevum.compiler.wam;

import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * All that the back end needs.
 *
 * @param folder where its classes go in the jar
 * @param functions gives those that the predicates compiled so far can reach; later ones come last
 * @param paths those that the arithmetic of predicates may take, the likeliest first
 * @param compact whether small code matters more than the last few percent of speed
 * @param declarations the terms for its image
 * @param resources its tables and first clauses, by path
 */
public record WamProgram(
    String folder,
    List<WamPredicate> predicates,
    Supplier<List<WamFunction>> functions,
    List<UnboxedPath> paths,
    boolean compact,
    List<Term> declarations,
    SortedMap<String, byte[]> resources) {}
