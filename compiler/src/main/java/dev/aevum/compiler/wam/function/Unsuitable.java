package dev.aevum.compiler.wam.function;

/** Ends the attempt to make a function of a predicate. */
final class Unsuitable extends Exception {
  Unsuitable() {
    super(null, null, false, false);
  }
}
