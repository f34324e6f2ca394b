package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.aevum.api.Fact;
import dev.aevum.api.Parameter;
import dev.aevum.api.Period;
import dev.aevum.api.Rational;
import dev.aevum.api.Struct;
import dev.aevum.api.Type;
import dev.aevum.api.TypedInput;
import dev.aevum.api.Variable;
import java.io.IOException;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads values from a parser of {@link Json#FACTORY}, whose bound on nesting bounds the recursion
 * here. Each method starts at the first token of a value and ends at its last. A wrong value is a
 * {@link JsonError}; {@link JsonError#of} makes one of the parser's own exceptions.
 */
public final class ValueReader {
  private static final String SHAPES =
      "an object is {\"functor\", \"args\"}, {\"numerator\", \"denominator\"} or {\"variable\"}";
  private static final int ISO_DATE_LENGTH = 10;

  private final JsonParser json;

  public ValueReader(JsonParser json) {
    this.json = json;
  }

  /** A value of an entry's type. As in a table, any may be null. */
  public @Nullable Object value(Type type) throws IOException {
    if (json.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    return switch (type.kind()) {
      case ATOM -> string();
      case ONEOF -> choice(type);
      case DATETIME -> instant();
      case RECORD -> fields(type.fields(), "a " + type.name(), null);
      case INTEGER -> Numbers.integer(atNumber("an integer"));
      case DECIMAL -> Numbers.decimal(atNumber("a number"));
      case FLOAT -> Numbers.floating(atNumber("a number"));
      case DATE -> date();
      case BOOL -> bool();
      case TERM -> term();
      case LIST -> list(type.element());
    };
  }

  /** Any term. Numbers are exact, and true, false and null are the atoms of those names. */
  public Object term() throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Numbers.exact(json);
      case START_ARRAY -> terms();
      case START_OBJECT -> object();
      default -> json.getText();
    };
  }

  /** A point in any of its spellings. Only a timeline can tell whether it is one of its own. */
  public Object time() throws IOException {
    JsonToken token = json.currentToken();
    if (token.isBoolean() || token == JsonToken.VALUE_NULL) {
      throw expected("a time, such as \"2020-08-01\" or 2020");
    }
    return term();
  }

  /** {@code [from, to]}, where null is an open end. */
  public Period period() throws IOException {
    String shape = "a period is [from, to], with null for an open end";
    if (!json.isExpectedStartArrayToken()) {
      throw JsonError.at(json, shape);
    }
    List<@Nullable Object> ends = new ArrayList<>(2);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      ends.add(json.hasToken(JsonToken.VALUE_NULL) ? null : time());
    }
    if (ends.size() != 2) {
      throw JsonError.at(json, shape);
    }
    return Period.of(ends.get(0), ends.get(1));
  }

  /** A fact is written as a compound term, with one more key, {@code during}, if it is dated. */
  public Fact fact() throws IOException {
    require(JsonToken.START_OBJECT, "a fact, such as {\"functor\": \"income\", \"args\": [100]}");
    String name = null;
    List<Object> arguments = List.of();
    Period period = null;
    for (String key = nextKey(); key != null; key = nextKey()) {
      switch (key) {
        case "functor" -> name = string();
        case "args" -> arguments = terms();
        case "during" -> period = period();
        default -> throw JsonError.at(json, "unknown key; a fact has functor, args and during");
      }
    }
    if (name == null) {
      throw JsonError.at(json, "a fact needs a functor");
    }
    Fact fact = Fact.of(name, arguments.toArray());
    return period == null ? fact : fact.during(period.start(), period.end());
  }

  /** An array of facts. */
  public List<Fact> facts() throws IOException {
    require(JsonToken.START_ARRAY, "an array of facts");
    List<Fact> facts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      facts.add(fact());
    }
    return facts;
  }

  /** The facts of typed inputs, as in {@code {"wage": [{"person": "ann", "amount": 500}]}}. */
  public List<Fact> inputs(List<TypedInput> declared) throws IOException {
    require(JsonToken.START_OBJECT, "an object with an array of facts for each input");
    List<Fact> facts = new ArrayList<>();
    for (String key = nextKey(); key != null; key = nextKey()) {
      TypedInput input = named(key, declared);
      require(JsonToken.START_ARRAY, "an array of facts");
      while (json.nextToken() != JsonToken.END_ARRAY) {
        List<Period> during = new ArrayList<>(1);
        Fact fact =
            Fact.of(key, fields(input.parameters(), "the input " + key, during).values().toArray());
        facts.add(
            during.isEmpty() ? fact : fact.during(during.get(0).start(), during.get(0).end()));
      }
    }
    return facts;
  }

  private TypedInput named(String name, List<TypedInput> declared) {
    return declared.stream()
        .filter(input -> input.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                JsonError.at(
                    json,
                    "unknown input; "
                        + (declared.isEmpty()
                            ? "none has a signature"
                            : "there are "
                                + declared.stream()
                                    .map(TypedInput::name)
                                    .collect(Collectors.joining(", ")))));
  }

  /**
   * An object with exactly these keys, put in their order. With a list for it, a period may join
   * them.
   */
  private Map<String, @Nullable Object> fields(
      List<Parameter> fields, String whole, @Nullable List<Period> during) throws IOException {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    Map<String, Type> missing = new LinkedHashMap<>();
    for (Parameter field : fields) {
      values.put(field.name(), null);
      missing.put(field.name(), field.type());
    }
    require(JsonToken.START_OBJECT, "an object");
    for (String key = nextKey(); key != null; key = nextKey()) {
      Type type = missing.remove(key);
      if (type != null) {
        values.put(key, value(type));
      } else if (during != null && key.equals("during")) {
        during.add(period());
      } else {
        throw JsonError.at(
            json,
            "unknown key; "
                + whole
                + " has "
                + String.join(", ", values.keySet())
                + (during == null ? "" : " and during"));
      }
    }
    if (!missing.isEmpty()) {
      throw JsonError.at(json, whole + " needs " + String.join(", ", missing.keySet()));
    }
    return values;
  }

  private String choice(Type type) throws IOException {
    if (!json.hasToken(JsonToken.VALUE_STRING) || !type.choices().contains(json.getText())) {
      throw expected("one of " + JsonError.shorten(String.join(", ", type.choices())));
    }
    return json.getText();
  }

  /** As RFC 3339 has it, with an offset. */
  private Instant instant() throws IOException {
    String description = "a date and time, such as \"2020-08-01T09:30:00Z\"";
    require(JsonToken.VALUE_STRING, description);
    try {
      return OffsetDateTime.parse(json.getText()).toInstant();
    } catch (DateTimeException e) {
      throw expected(description);
    }
  }

  /** Moves to the value of an object's next key, and gives that key; null at the object's end. */
  public @Nullable String nextKey() throws IOException {
    String key = json.nextFieldName();
    if (key != null) {
      json.nextToken();
    }
    return key;
  }

  /** Refuses a value that does not start with this token. */
  public void require(JsonToken token, String description) throws IOException {
    if (!json.hasToken(token)) {
      throw expected(description);
    }
  }

  private String string() throws IOException {
    require(JsonToken.VALUE_STRING, "a string");
    return json.getText();
  }

  private JsonParser atNumber(String description) throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw expected(description);
    }
    return json;
  }

  private boolean bool() throws IOException {
    if (!json.currentToken().isBoolean()) {
      throw expected("true or false");
    }
    return json.getBooleanValue();
  }

  private LocalDate date() throws IOException {
    String description = "a date, such as \"2020-08-01\"";
    require(JsonToken.VALUE_STRING, description);
    String text = json.getText();
    if (text.length() != ISO_DATE_LENGTH) {
      throw expected(description);
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeException e) {
      throw e.getCause() == null
          ? expected(description)
          : JsonError.at(json, "there is no such day as " + text);
    }
  }

  private List<@Nullable Object> list(Type element) throws IOException {
    require(JsonToken.START_ARRAY, "an array");
    List<@Nullable Object> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      values.add(value(element));
    }
    return values;
  }

  private List<Object> terms() throws IOException {
    require(JsonToken.START_ARRAY, "an array");
    List<Object> terms = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      terms.add(term());
    }
    return terms;
  }

  private Object object() throws IOException {
    String functor = null;
    List<Object> arguments = null;
    BigInteger numerator = null;
    BigInteger denominator = null;
    String variable = null;
    int keys = 0;
    for (String key = nextKey(); key != null; key = nextKey()) {
      keys++;
      switch (key) {
        case "functor" -> functor = string();
        case "args" -> arguments = terms();
        case "numerator" -> numerator = bigInteger();
        case "denominator" -> denominator = bigInteger();
        case "variable" -> variable = string();
        default -> throw JsonError.at(json, "unknown key; " + SHAPES);
      }
    }
    if (keys == 2 && functor != null && arguments != null) {
      return arguments.isEmpty() ? functor : new Struct(functor, arguments);
    }
    if (keys == 2 && numerator != null && denominator != null) {
      if (denominator.signum() <= 0) {
        throw JsonError.at(json, "a denominator must be above 0");
      }
      return new Rational(numerator, denominator);
    }
    if (keys == 1 && variable != null) {
      return new Variable(variable);
    }
    throw JsonError.at(json, SHAPES);
  }

  private BigInteger bigInteger() throws IOException {
    Number value = Numbers.integer(atNumber("an integer"));
    return value instanceof BigInteger big ? big : BigInteger.valueOf(value.longValue());
  }

  private JsonError expected(String description) throws IOException {
    String found =
        switch (json.currentToken()) {
          case START_ARRAY -> "an array";
          case START_OBJECT -> "an object";
          case VALUE_STRING -> '"' + JsonError.shorten(json.getText()) + '"';
          default -> JsonError.shorten(json.getText());
        };
    return JsonError.at(json, "expected " + description + ", not " + found);
  }
}
