package dev.aevum.runner.batch;

import dev.aevum.api.TypedInput;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Source;
import dev.aevum.runner.option.Choices;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how rows are read, and which tables give them facts. */
final class InputOptions {
  private static final int LARGEST_ROW = 1 << 27;

  @Mixin private SpellingOptions spelling = new SpellingOptions();

  @Option(
      names = "--key",
      paramLabel = "COLUMN",
      description = "The column that ties the rows of each --input to their row.")
  private @Nullable String key;

  @Option(
      names = "--input",
      paramLabel = "NAME=FILE",
      description = "A CSV table with the facts of a typed input. It may be repeated.")
  private List<String> tables = new ArrayList<>();

  private @Nullable Format format;
  private int maxRowSize = 1 << 20;

  /** One {@code --input}. */
  record Table(String input, FileOrStream file) {}

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description = "csv or json. The default goes by the first character, and the name of IN.")
  void format(String name) {
    format = Choices.of("--input-format", name, Format.CSV, Format.JSON);
  }

  @Option(
      names = "--max-row-size",
      paramLabel = "SIZE",
      description = "Reject a row of more characters than this. The default is 1m.")
  void maxRowSize(String size) {
    maxRowSize = (int) Math.min(LARGEST_ROW, OptionValues.bytes("--max-row-size", size));
  }

  int maxRowSize() {
    return maxRowSize;
  }

  SpellingOptions spelling() {
    return spelling;
  }

  @Nullable String key() {
    return key;
  }

  Format format(FileOrStream in, Source source) throws IOException {
    return format == null ? Format.ofInput(in.name(), source) : format;
  }

  List<Table> tables() {
    if (key == null && !tables.isEmpty()) {
      throw CommandFailure.badInput("--input needs --key, the column that all the files share");
    }
    List<Table> all = new ArrayList<>();
    for (String text : tables) {
      int sign = text.indexOf('=');
      if (sign <= 0 || sign == text.length() - 1) {
        throw CommandFailure.badInput("--input needs NAME=FILE, not '" + text + "'");
      }
      Table table =
          new Table(text.substring(0, sign), FileOrStream.input(text.substring(sign + 1)));
      if (all.contains(table)) {
        throw CommandFailure.badInput("--input " + text + " is given twice");
      }
      all.add(table);
    }
    return all;
  }

  /** Refuses a table that is for none of these inputs. */
  void refuseUnknown(List<TypedInput> declared) {
    List<String> names = declared.stream().map(TypedInput::name).distinct().toList();
    for (Table table : tables()) {
      if (!names.contains(table.input())) {
        throw CommandFailure.badInput(
            "--input: no input with a signature is named "
                + table.input()
                + (names.isEmpty()
                    ? "; declare one as in :- input(wage(+person:atom, -amount:decimal))."
                    : "; there are " + String.join(", ", names)));
      }
    }
  }

  /** Refuses an output that is one of the files that the run reads. */
  void protect(FileOrStream output, FileOrStream in, List<Path> sources) {
    output.refuseToReplace(in, sources);
    tables().forEach(table -> output.refuseToReplace(table.file(), sources));
  }

  /** The rows of the main input, without the facts of any table. */
  InputRows rows(
      FileOrStream in, Source source, EntryColumns columns, RowWriter writer, Consumer<String> warn)
      throws IOException, CsvError {
    return format(in, source) == Format.JSON
        ? JsonRows.open(source, maxRowSize, columns, spelling, writer)
        : CsvRows.open(source, maxRowSize, columns, spelling, writer, warn);
  }
}
