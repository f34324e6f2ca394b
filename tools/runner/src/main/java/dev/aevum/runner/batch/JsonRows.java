package dev.aevum.runner.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.aevum.api.Parameter;
import dev.aevum.api.Query;
import dev.aevum.engine.syntax.Encodings;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.json.Json;
import dev.aevum.formats.json.JsonError;
import dev.aevum.formats.json.ValueReader;
import dev.aevum.formats.text.Line;
import dev.aevum.formats.text.Lines;
import dev.aevum.formats.text.Source;
import dev.aevum.formats.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of JSON Lines: one object a line, whose keys are the columns. */
final class JsonRows implements InputRows {
  private static final int MOST_COLUMNS = 16_384;

  private final Lines lines;
  private final Charset charset;
  private final EntryColumns columns;
  private final RowWriter writer;

  /** The place of each key in a table. Empty if the output is JSON. */
  private final Map<String, Integer> places;

  private final Map<String, List<Use>> uses = new HashMap<>();
  private final List<String> required = new ArrayList<>();

  /** Gives a query the value that a parser stands at, and says whether that set its time. */
  private interface Use {
    boolean apply(JsonParser json, Query query) throws IOException;
  }

  private JsonRows(Text text, Charset charset, EntryColumns columns, RowWriter writer) {
    this.charset = charset;
    this.columns = columns;
    this.writer = writer;
    places = writer.isTable() ? keys(text) : Map.of();
    columns.refuseClashes(places.keySet());
    lines = text.open();
    for (int i = 0; i < columns.inputs().size(); i++) {
      Parameter input = columns.entry().inputs().get(i);
      use(
          columns.inputs().get(i),
          true,
          (json, query) -> {
            query.bind(input.name(), JsonCells.typed(json, input.type()));
            return false;
          });
    }
    if (columns.at() != null) {
      use(columns.at(), false, JsonRows::setTime);
    }
    if (columns.facts() != null) {
      use(columns.facts(), columns.needsFacts(), JsonRows::giveFacts);
    }
    String typedFacts = columns.typedFacts();
    if (typedFacts != null) {
      use(typedFacts, false, this::giveInputs);
    }
  }

  static JsonRows open(
      Source source, int limit, EntryColumns columns, SpellingOptions options, RowWriter writer)
      throws IOException {
    Charset charset = Encodings.utf16(source.head(2));
    if (charset == null) {
      charset = Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8);
    }
    return new JsonRows(Text.of(source, charset, limit), charset, columns, writer);
  }

  private void use(String key, boolean isRequired, Use use) {
    uses.computeIfAbsent(key, unused -> new ArrayList<>()).add(use);
    if (isRequired && !required.contains(key)) {
      required.add(key);
    }
  }

  private static boolean setTime(JsonParser json, Query query) throws IOException {
    boolean isNull = json.hasToken(JsonToken.VALUE_NULL);
    if (!isNull) {
      query.at(new ValueReader(json).time());
    }
    return !isNull;
  }

  private boolean giveInputs(JsonParser json, Query query) throws IOException {
    if (!json.hasToken(JsonToken.VALUE_NULL)) {
      new ValueReader(json).inputs(columns.typedInputs()).forEach(query::given);
    }
    return false;
  }

  private static boolean giveFacts(JsonParser json, Query query) throws IOException {
    if (!json.hasToken(JsonToken.VALUE_NULL)) {
      new ValueReader(json).facts().forEach(query::given);
    }
    return false;
  }

  /** The keys of the sample, as they first appear, while they fit into the header of a table. */
  private static Map<String, Integer> keys(Text text) {
    Map<String, Integer> places = new LinkedHashMap<>();
    long length = 0;
    try (Lines sample = text.sample()) {
      for (Line line = sample.next(); line != null; line = sample.next()) {
        for (String key : keys(line)) {
          if (places.size() < MOST_COLUMNS && length < sample.limit() && !places.containsKey(key)) {
            places.put(key, places.size());
            length += key.length();
          }
        }
      }
    }
    return places;
  }

  private static List<String> keys(Line line) {
    List<String> keys = new ArrayList<>();
    try (JsonParser json = Json.FACTORY.createParser(line.text())) {
      if (!line.tooLong() && !line.isGarbled() && json.nextToken() == JsonToken.START_OBJECT) {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          keys.add(key);
          json.nextToken();
          json.skipChildren();
        }
      }
      return keys;
    } catch (IOException reportedWithItsRow) {
      return List.of();
    }
  }

  @Override
  public @Nullable InputRow next() {
    Line line = lines.next();
    while (line != null && !line.tooLong() && line.text().isBlank()) {
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    return line.tooLong()
        ? new InputRow.Broken(line, Rejection.of(CsvError.tooLong(line, lines.limit())))
        : new Members(line);
  }

  @Override
  public boolean hasBuffered() {
    return lines.hasBuffered();
  }

  @Override
  public List<String> names() {
    return List.copyOf(places.keySet());
  }

  @Override
  public @Nullable Line header() {
    return null;
  }

  @Override
  public Charset charset() {
    return charset;
  }

  private final class Members implements InputRow {
    private final Line line;

    Members(Line line) {
      this.line = line;
    }

    @Override
    public Line line() {
      return line;
    }

    @Override
    public @Nullable String key() {
      if (columns.key() == null) {
        return null;
      }
      try (JsonParser json = Json.FACTORY.createParser(text())) {
        if (json.nextToken() == JsonToken.START_OBJECT) {
          for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (key.equals(columns.key())) {
              boolean isKey = token == JsonToken.VALUE_STRING || token.isNumeric();
              return isKey && !json.getText().isEmpty() ? json.getText() : null;
            }
            json.skipChildren();
          }
        }
        return null;
      } catch (IOException reportedWithItsRow) {
        return null;
      }
    }

    /** Files that were joined keep their byte order marks. */
    private String text() {
      return line.text().startsWith("\uFEFF") ? line.text().substring(1) : line.text();
    }

    @Override
    public boolean read(Query query, StringBuilder out) throws Rejection {
      if (line.isGarbled()) {
        throw Rejection.garbled(charset);
      }
      String text = text();
      try (JsonParser json = Json.FACTORY.createParser(text)) {
        try {
          return read(json, text, query, out);
        } catch (IOException e) {
          throw JsonError.of(json, e);
        }
      } catch (JsonError | IOException e) {
        throw new Rejection(e.getMessage(), null);
      }
    }

    private boolean read(JsonParser json, String text, Query query, StringBuilder out)
        throws IOException, Rejection {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new Rejection("this line is not a JSON object", "write one object a line");
      }
      ValueReader values = new ValueReader(json);
      @Nullable String[] cells = new String[places.size()];
      List<String> missing = new ArrayList<>(required);
      boolean timed = false;
      boolean empty = true;
      for (String key = values.nextKey(); key != null; key = values.nextKey()) {
        columns.refuseClash(key);
        missing.remove(key);
        empty = false;
        JsonToken token = json.currentToken();
        boolean isNull = token == JsonToken.VALUE_NULL;
        int start = (int) json.currentTokenLocation().getCharOffset();
        List<Use> all = uses.getOrDefault(key, List.of());
        timed |= !all.isEmpty() && all.get(0).apply(json, query);
        json.skipChildren();
        for (int i = 1; i < all.size(); i++) {
          Use use = all.get(i);
          timed |= JsonCells.read(key, source(json, text, start), again -> use.apply(again, query));
        }
        if (writer.isTable()) {
          cells[place(key)] =
              isNull ? null : token.isScalarValue() ? json.getText() : source(json, text, start);
        }
      }
      if (json.nextToken() != null) {
        throw new Rejection("there is more after the object", "write one object a line");
      }
      if (!missing.isEmpty()) {
        throw new Rejection(
            "this row has no key " + CsvError.quote(missing.get(0)),
            "write null for an empty value, or name another key with --column");
      }
      if (!writer.isTable()) {
        out.append(text, text.indexOf('{'), text.lastIndexOf('}')).append(empty ? "" : ",");
      }
      for (String cell : cells) {
        writer.cell("", Objects.requireNonNullElse(cell, ""), out);
      }
      return timed;
    }

    /** The text of the value that has just been read. */
    private static String source(JsonParser json, String text, int start) throws IOException {
      json.finishToken();
      return text.substring(start, (int) json.currentLocation().getCharOffset());
    }

    private int place(String key) throws Rejection {
      Integer place = places.get(key);
      if (place == null) {
        throw new Rejection(
            "the key " + CsvError.quote(key) + " came too late for the header of the output",
            "write JSON Lines with --format json, or read from a file");
      }
      return place;
    }
  }
}
