package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import java.util.List;

/**
 * What has one value at a time, among the facts of a predicate.
 *
 * @param arguments counted from 0
 * @param position the directive that declares it
 */
public record Key(List<Integer> arguments, Position position) {}
