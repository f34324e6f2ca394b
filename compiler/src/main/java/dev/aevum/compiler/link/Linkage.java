package dev.aevum.compiler.link;

/** How a program calls the standard library. */
public enum Linkage {
  /**
   * Straight to its methods: for a program that runs with the library that it was compiled with.
   */
  DIRECT,

  /** By the names of its predicates: for a library jar, which later releases must run too. */
  BY_NAME
}
