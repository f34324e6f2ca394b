package dev.aevum.runtime.machine;

/**
 * Marks a class that calls goals, with the classes nested in it. An error is blamed only on a
 * built-in that was entered after the last such call.
 */
public interface CallsGoals {}
