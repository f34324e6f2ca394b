package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.api.Answer;
import dev.aevum.api.Period;
import dev.aevum.api.Rational;
import dev.aevum.api.Struct;
import dev.aevum.api.Variable;
import dev.aevum.engine.syntax.NumberText;
import dev.aevum.runtime.arithmetic.HugeIntegers;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes values of any depth, for every command, the server and Spark. A value's class decides its
 * shape, so no type is needed.
 */
public final class ValueWriter {
  private final JsonGenerator json;

  /** A list, or the arguments of a compound, being written. */
  private record Open(
      @Nullable Object whole, Iterator<?> parts, boolean isList, @Nullable Open outer) {}

  /** Shows something else, such as a term, as values: one level at a time, as it is written. */
  public interface View {
    /** The value of a part. The elements of a list and the arguments of a struct are parts too. */
    Object enter(@Nullable Object part);

    /** Ends a part that was shown as a list or a struct. */
    void leave(@Nullable Object part);
  }

  public ValueWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Any value that an {@link Answer} can hold, or an end of a period. */
  public void value(@Nullable Object value) throws IOException {
    value(value, null);
  }

  /** The same, or with a view whatever that shows as values. */
  public void value(@Nullable Object value, @Nullable View view) throws IOException {
    Open open = begin(value, view, null);
    while (open != null) {
      if (open.parts.hasNext()) {
        open = begin(open.parts.next(), view, open);
      } else {
        json.writeEndArray();
        if (!open.isList) {
          json.writeEndObject();
        }
        if (view != null) {
          view.leave(open.whole);
        }
        open = open.outer;
      }
    }
  }

  /** The keys and values of an answer, into an object that the caller opens and closes. */
  public void fields(Answer answer) throws IOException {
    List<String> names = answer.names();
    for (int i = 0; i < names.size(); i++) {
      json.writeFieldName(names.get(i));
      value(answer.get(i));
    }
    constraints(answer.constraints());
  }

  /** The last field of an answer, if any goals still constrain its variables. */
  public void constraints(List<String> constraints) throws IOException {
    if (!constraints.isEmpty()) {
      json.writeFieldName("constraints");
      value(constraints);
    }
  }

  /** {@code [from, to]}. An open end is null, and one that is left out is {@code open(X)}. */
  public void period(Period period) throws IOException {
    json.writeStartArray();
    end(period.start(), period.excludesStart());
    end(period.end(), period.excludesEnd());
    json.writeEndArray();
  }

  private void end(@Nullable Object point, boolean isExcluded) throws IOException {
    value(point != null && isExcluded ? new Struct("open", List.of(point)) : point);
  }

  /** Writes a value or its start, and gives the innermost one that is now open. */
  private @Nullable Open begin(@Nullable Object part, @Nullable View view, @Nullable Open outer)
      throws IOException {
    Object value = view == null ? part : view.enter(part);
    // The classes of the JDK come first, so that a plain answer loads no others.
    if (value == null) {
      json.writeNull();
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Long number) {
      json.writeNumber(number);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      return new Open(part, list.iterator(), true, outer);
    } else if (value instanceof BigDecimal number) {
      json.writeNumber(number.toPlainString());
    } else if (value instanceof BigInteger number) {
      json.writeNumber(HugeIntegers.digits(number));
    } else if (value instanceof Double number) {
      floating(number);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Struct struct) {
      json.writeStartObject();
      json.writeStringField("functor", struct.name());
      json.writeArrayFieldStart("args");
      return new Open(part, struct.arguments().iterator(), false, outer);
    } else if (value instanceof Rational ratio) {
      json.writeStartObject();
      json.writeNumberField("numerator", ratio.numerator());
      json.writeNumberField("denominator", ratio.denominator());
      json.writeEndObject();
    } else if (value instanceof Variable variable) {
      json.writeStartObject();
      json.writeStringField("variable", variable.name());
      json.writeEndObject();
    } else if (value instanceof Map<?, ?> record) {
      // A declared type bounds the depth of records.
      json.writeStartObject();
      for (Map.Entry<?, ?> field : record.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        value(field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Temporal) {
      json.writeString(value.toString());
    } else {
      throw new IllegalArgumentException("a " + value.getClass().getName() + " is not a value");
    }
    return outer;
  }

  /** As {@code writeq/1} spells it. JSON has no number for the infinities and NaN. */
  private void floating(double number) throws IOException {
    String text = NumberText.of(number);
    if (Double.isFinite(number)) {
      json.writeNumber(text);
    } else {
      json.writeString(text);
    }
  }
}
