package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Term;

/** A ground fact with the period, both ends included, in which it holds. */
public record DatedFact(Term head, long start, long end, int line) {}
