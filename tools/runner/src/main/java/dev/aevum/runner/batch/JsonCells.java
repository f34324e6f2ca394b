package dev.aevum.runner.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.aevum.api.Fact;
import dev.aevum.api.Type;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.json.Json;
import dev.aevum.formats.json.JsonError;
import dev.aevum.formats.json.ValueReader;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON within text: lists, terms and facts in the cells of a table, and numbers in strings. */
final class JsonCells {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
  private static final Set<Type.Kind> NUMBERS =
      EnumSet.of(Type.Kind.INTEGER, Type.Kind.DECIMAL, Type.Kind.FLOAT);

  /** What is read from a parser that stands at a value. */
  interface Reading<T> {
    T from(JsonParser json) throws IOException;
  }

  private JsonCells() {}

  /** In a column of terms, text that does not look like JSON is an atom. */
  static @Nullable Object value(String column, String cell, Type type) throws Rejection {
    if (type.kind() == Type.Kind.TERM
        && "[{\"".indexOf(cell.charAt(0)) < 0
        && !NUMBER.matcher(cell).matches()) {
      return cell;
    }
    return read(column, cell, json -> Optional.ofNullable(new ValueReader(json).value(type)))
        .orElse(null);
  }

  /** The value that a parser stands at. Exports often quote numbers, to keep their digits. */
  static @Nullable Object typed(JsonParser json, Type type) throws IOException {
    if (json.hasToken(JsonToken.VALUE_STRING)
        && NUMBERS.contains(type.kind())
        && NUMBER.matcher(json.getText()).matches()) {
      try (JsonParser unquoted = Json.FACTORY.createParser(json.getText())) {
        unquoted.nextToken();
        return new ValueReader(unquoted).value(type);
      } catch (JsonError wrong) {
        throw JsonError.at(json, String.valueOf(wrong.getMessage()));
      }
    }
    return new ValueReader(json).value(type);
  }

  static List<Fact> facts(String column, String cell) throws Rejection {
    return read(column, cell, json -> new ValueReader(json).facts());
  }

  static <T> T read(String column, String cell, Reading<T> reading) throws Rejection {
    try (JsonParser json = Json.FACTORY.createParser(cell)) {
      try {
        json.nextToken();
        T value = reading.from(json);
        if (json.nextToken() != null) {
          throw new JsonError("", "there is more after the value");
        }
        return value;
      } catch (IOException e) {
        throw JsonError.of(json, e);
      }
    } catch (JsonError | IOException e) {
      throw new Rejection(
          CsvError.quote(cell) + " in column " + CsvError.quote(column) + ": " + e.getMessage(),
          "write lists, compound terms and facts as JSON, such as [1, 2] or [\"a\"]");
    }
  }
}
