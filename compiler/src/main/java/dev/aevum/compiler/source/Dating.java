package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;

/** The annotation of a clause head: a point for {@code at}, else a period or a variable. */
public record Dating(Annotation kind, Term when) {}
