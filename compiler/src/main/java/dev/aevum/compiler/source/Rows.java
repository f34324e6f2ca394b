package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import java.util.List;

/**
 * The facts of a table. If it is not dated, each holds from the beginning to the open end.
 *
 * @param file the name, without folders, of the file that their lines are in
 */
public record Rows(List<Fact> facts, boolean dated, Position position, String file)
    implements Definition {}
