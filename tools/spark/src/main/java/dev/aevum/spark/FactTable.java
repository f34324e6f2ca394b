package dev.aevum.spark;

import dev.aevum.api.Parameter;
import dev.aevum.api.TypedInput;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** A DataFrame whose rows are facts of a typed input, for the asked rows that have their key. */
record FactTable(
    TypedInput input, Dataset<?> table, String key, @Nullable String from, @Nullable String to) {
  /**
   * The asked rows, with one more column for the facts of each.
   *
   * @param facts an array of the facts; null where the key is null
   */
  record Joined(Dataset<Row> rows, Column facts, FactCells cells) {}

  /**
   * Joins the facts on, under a name that the caller drops. Mistakes go to {@code asked}, and then
   * nothing is joined.
   */
  Optional<Joined> join(Dataset<Row> rows, FrameColumns asked, String name, String timeline) {
    FrameColumns columns = new FrameColumns(table);
    RowCells cells = new RowCells(columns, timeline);
    for (Parameter argument : input.parameters()) {
      cells.argument(argument, argument.name());
    }
    for (String end : new @Nullable String[] {from, to}) {
      if (end != null) {
        cells.time(end);
      }
    }
    Optional<FrameColumns.Source> theirs = columns.find(key, "the key");
    Optional<FrameColumns.Source> ours = asked.find(key, "the key of " + input.name());
    if (theirs.isPresent() && ours.isPresent()) {
      checkKeys(theirs.get().type(), ours.get().type(), columns);
    }
    List<String> mistakes = columns.mistakes();
    mistakes.forEach(each -> asked.mistake("in the facts of " + input.name() + ", " + each));
    if (!mistakes.isEmpty() || ours.isEmpty()) {
      return Optional.empty();
    }

    String theirKey = name + " key";
    // Sorted, so that the order of answers does not depend on how Spark shuffles the facts.
    Dataset<Row> grouped =
        table
            .select(theirs.orElseThrow().column().as(theirKey), cells.struct().as(name))
            .groupBy(theirKey)
            .agg(functions.sort_array(functions.collect_list(name)).as(name));
    Column ourKey = ours.get().column();
    return Optional.of(
        new Joined(
            rows.join(grouped, ourKey.equalTo(functions.col(theirKey)), "left").drop(theirKey),
            functions.when(
                ourKey.isNotNull(), functions.coalesce(functions.col(name), functions.array())),
            new FactCells(input.name(), key, cells.inputs(), from != null, to != null)));
  }

  /** Spark would compare other keys after a cast, so that "007" met 7. */
  private void checkKeys(DataType theirs, DataType ours, FrameColumns columns) {
    if (!theirs.sameType(ours) && !(Cells.isWhole(theirs) && Cells.isWhole(ours))) {
      columns.mistake(
          "the key %s is %s, but in the rows it is %s; cast one"
              .formatted(key, theirs.simpleString(), ours.simpleString()));
    }
  }
}
