package dev.aevum.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads the number that a parser stands at, never through a {@code double} unless asked to. */
final class Numbers {
  static final String TOO_LARGE =
      "a number may have at most " + Json.MAX_DIGITS + " digits when written out";

  private Numbers() {}

  /** A {@code Long} or {@code BigInteger} if it is written as an integer, else a decimal. */
  static Number exact(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NUMBER_INT) {
      return decimal(json);
    }
    return json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
        ? json.getBigIntegerValue()
        : Long.valueOf(json.getLongValue());
  }

  /** A few characters such as {@code 1e999999999} would be gigabytes as an exact number. */
  static BigDecimal decimal(JsonParser json) throws IOException {
    BigDecimal value;
    try {
      value = new BigDecimal(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
    } catch (NumberFormatException exponentOverflows) {
      throw JsonError.at(json, TOO_LARGE);
    }
    if (value.scale() > Json.MAX_DIGITS
        || (long) value.precision() - value.scale() > Json.MAX_DIGITS) {
      throw JsonError.at(json, TOO_LARGE);
    }
    return value;
  }

  /** As in JSON Schema, {@code 3.0} and {@code 1e3} are integers too. */
  static Number integer(JsonParser json) throws IOException {
    Number value = exact(json);
    if (!(value instanceof BigDecimal decimal)) {
      return value;
    }
    if (decimal.stripTrailingZeros().scale() > 0) {
      throw JsonError.at(json, "expected an integer, not " + JsonError.shorten(json.getText()));
    }
    BigInteger whole = decimal.toBigInteger();
    return whole.bitLength() < Long.SIZE ? Long.valueOf(whole.longValue()) : whole;
  }

  static double floating(JsonParser json) throws IOException {
    double value = Double.parseDouble(json.getText());
    if (Double.isInfinite(value)) {
      throw JsonError.at(json, JsonError.shorten(json.getText()) + " is too large for a float");
    }
    return value;
  }
}
