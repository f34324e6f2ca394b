package dev.aevum.compiler.jvm;

import dev.aevum.compiler.link.Symbol;
import java.util.List;
import java.util.SortedMap;

/**
 * A compiled program.
 *
 * @param files its classes, resources and image, by path
 * @param symbols the predicates that it exports, for linking against it as a library
 */
public record JvmProgram(SortedMap<String, byte[]> files, List<Symbol> symbols) {}
