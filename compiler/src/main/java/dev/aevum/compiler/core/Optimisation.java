package dev.aevum.compiler.core;

import java.util.Locale;
import java.util.Set;

/** What the compiler does for speed alone. A program means the same without any of them. */
public enum Optimisation {
  /** Arithmetic has paths on unboxed integers, decimals and floats. */
  ARITHMETIC,
  /** Goals and lambdas that are arguments of the library's predicates are compiled. */
  CLOSURES,
  /** Comparisons of finite domains are compiled. */
  CONSTRAINTS,
  /** A call in a context that the source shows is resolved when compiling. */
  CONTEXTS,
  /** Pure, deterministic recursions return their outputs and keep integers unboxed. */
  FUNCTIONS,
  /** Clauses are ruled out by their heads and first tests, and choice points are made late. */
  INDEXING,
  /**
   * Predicates that only take terms apart, or pass a call on, are written into their callers, and
   * in a small program the rest of a clause follows its call.
   */
  INLINING,
  /** {@code functor/3}, {@code arg/3} and {@code =../2} have paths in line. */
  INSPECTION,
  /** Arguments that a call passes as new variables are filled in place. */
  OUTPUTS,
  /** Runs of ground facts become indexed data. */
  TABLES,
  /** Theory expressions in the source are composed when compiling. */
  THEORIES;

  public static final Set<Optimisation> ALL = Set.of(values());

  /** Its name on the command line. */
  public String flag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
