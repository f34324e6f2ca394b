package dev.aevum.engine.tabling;

/**
 * Marks an object in a frame that tabling may ignore, such as the record that an explanation keeps
 * of a call. Any other opaque object is taken for the state of an aggregate, which must not read an
 * incomplete table.
 */
public interface Bookkeeping {}
