package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.api.Answer;
import dev.aevum.api.Period;
import dev.aevum.api.Rational;
import dev.aevum.api.Struct;
import dev.aevum.api.Variable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes values of any depth. A value's class decides its shape, so no type is needed. */
public final class ValueWriter {
  private final JsonGenerator json;

  /** A list, or the arguments of a compound, being written. */
  private record Open(Iterator<?> parts, boolean isList, @Nullable Open outer) {}

  public ValueWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Any value that an {@link Answer} can hold, or an end of a period. */
  public void value(@Nullable Object value) throws IOException {
    Open open = begin(value, null);
    while (open != null) {
      if (open.parts.hasNext()) {
        open = begin(open.parts.next(), open);
      } else {
        json.writeEndArray();
        if (!open.isList) {
          json.writeEndObject();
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
    List<String> constraints = answer.constraints();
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
  private @Nullable Open begin(@Nullable Object value, @Nullable Open outer) throws IOException {
    if (value instanceof Struct struct) {
      json.writeStartObject();
      json.writeStringField("functor", struct.name());
      json.writeArrayFieldStart("args");
      return new Open(struct.arguments().iterator(), false, outer);
    }
    if (value instanceof List<?> list) {
      json.writeStartArray();
      return new Open(list.iterator(), true, outer);
    }
    leaf(value);
    return outer;
  }

  private void leaf(@Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Long number) {
      json.writeNumber(number);
    } else if (value instanceof BigDecimal number) {
      json.writeNumber(number.toPlainString());
    } else if (value instanceof BigInteger number) {
      json.writeNumber(number);
    } else if (value instanceof Double number) {
      floating(number);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Rational ratio) {
      json.writeStartObject();
      json.writeNumberField("numerator", ratio.numerator());
      json.writeNumberField("denominator", ratio.denominator());
      json.writeEndObject();
    } else if (value instanceof Variable variable) {
      json.writeStartObject();
      json.writeStringField("variable", variable.name());
      json.writeEndObject();
    } else if (value instanceof Temporal) {
      json.writeString(value.toString());
    } else {
      throw new IllegalArgumentException("a " + value.getClass().getName() + " is not a value");
    }
  }

  /** JSON has no number for the infinities and NaN. */
  private void floating(double number) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(number);
    } else {
      json.writeString(Double.isNaN(number) ? "1.5NaN" : number > 0 ? "1.0Inf" : "-1.0Inf");
    }
  }
}
