package dev.aevum.compiler;

import java.nio.file.Path;
import java.util.List;

/**
 * Asks for a program to be compiled with its tests: the blocks in its sources, the {@code .plt}
 * files beside them, and any further files.
 *
 * @param files those that hold only tests and their helpers, whatever their names
 * @param coverage whether clauses are to report that they were used
 */
public record Testing(List<Path> files, boolean coverage) {}
