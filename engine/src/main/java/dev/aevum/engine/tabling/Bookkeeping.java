package dev.aevum.engine.tabling;

/** Marks a register that only records what happens, and so is not the state of an aggregate. */
public interface Bookkeeping {}
