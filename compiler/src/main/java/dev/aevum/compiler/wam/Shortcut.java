package dev.aevum.compiler.wam;

/**
 * The function that a predicate tries before its clauses.
 *
 * @param holes whether the outputs arrive as holes; otherwise each call is checked for a variable
 */
public record Shortcut(Mode mode, boolean holes) {}
