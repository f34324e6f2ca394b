package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a table. If it is not dated, each holds from the beginning to the open end.
 *
 * @param file the name, without folders, of the file that their lines are in
 * @param table null unless the rows are to be checked
 */
public record Rows(
    List<DatedFact> facts,
    boolean dated,
    Position position,
    String file,
    @Nullable TableOrigin table)
    implements Definition {
  public Rows(List<DatedFact> facts, boolean dated, Position position, String file) {
    this(facts, dated, position, file, null);
  }
}
