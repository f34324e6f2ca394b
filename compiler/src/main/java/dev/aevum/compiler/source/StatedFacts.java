package dev.aevum.compiler.source;

import java.util.List;

/** The facts that a clause or a table states. */
public record StatedFacts(Definition source, List<DatedFact> facts) {}
