package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where rows came from, for warnings about them.
 *
 * @param exclusive whether the end in a row is the first point at which it no longer holds
 * @param keyCells for the line of each row, its cells in key columns that are not arguments
 */
public record TableOrigin(
    SourceFile file, @Nullable Key key, boolean exclusive, Map<Integer, List<Term>> keyCells) {}
