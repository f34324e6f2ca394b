package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.TypedInput;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.runner.terminal.CommandFailure;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An entry, and the columns or keys that its calls read and write.
 *
 * @param inputs the column of each input, in order
 * @param outputs the name of each output by its column, in order
 * @param key the column that names a row, and ties further facts to it
 * @param timeline the kind of time that the column {@code at} holds
 * @param needsFacts whether the column {@code facts} must be there
 */
record EntryColumns(
    Entry entry,
    List<String> inputs,
    Map<String, String> outputs,
    @Nullable String key,
    @Nullable String at,
    String timeline,
    @Nullable String facts,
    boolean needsFacts,
    List<TypedInput> typedInputs) {
  private static final String INPUTS = "inputs";

  /**
   * The column of the facts of typed inputs; null if there are none, or an argument has its name.
   */
  @Nullable String typedFacts() {
    return typedInputs.isEmpty() || inputs.contains(INPUTS) ? null : INPUTS;
  }

  /** Refuses an input column that could be mistaken for an output. */
  void refuseClash(String column) throws Rejection {
    for (Map.Entry<String, String> output : outputs.entrySet()) {
      if (output.getKey().equalsIgnoreCase(column)) {
        String name = output.getValue();
        throw new Rejection(
            "the input already has a column "
                + CsvError.quote(column)
                + ", which is the name of an output",
            "rename the output, as in --column " + name + "=new_" + column);
      }
    }
  }

  /** As {@link #refuseClash}, for columns that every row has. */
  void refuseClashes(Collection<String> columns) {
    try {
      for (String column : columns) {
        refuseClash(column);
      }
    } catch (Rejection clash) {
      throw CommandFailure.badInput(clash.describe("", true));
    }
  }
}
