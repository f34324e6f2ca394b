package dev.aevum.compiler.source;

/** What becomes of identical dated facts that hold at the same point. */
public enum Duplicates {
  /** Each gives an answer, as two equal payments should. */
  KEEP,
  /** They give one answer, as one rate that is stated twice should. */
  MERGE
}
