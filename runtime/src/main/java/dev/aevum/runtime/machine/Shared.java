package dev.aevum.runtime.machine;

/** Marks what belongs to a program or its host, and so does not count as a query's memory. */
public interface Shared {}
