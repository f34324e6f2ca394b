package dev.aevum.stdlib.chronolog;

/** An answer that holds whatever lies beyond the frontier, or the lack of one. */
enum ModelVerdict {
  YES,
  NO,
  UNKNOWN
}
