package dev.aevum.runtime.machine;

/**
 * Marks objects that the memory limit does not charge to a query, because they belong to the
 * program or its host: the loaded program itself, for example.
 */
public interface Shared {}
