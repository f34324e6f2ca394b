package dev.aevum.compiler.source;

import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.term.Term;

/** The annotation of a clause head: a point for {@code at}, else a period or a variable. */
public record Dating(Annotation kind, Term when) {}
