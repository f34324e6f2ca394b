package dev.aevum.formats.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.aevum.api.Fact;
import dev.aevum.api.Period;
import dev.aevum.api.Rational;
import dev.aevum.api.Struct;
import dev.aevum.api.Variable;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Values without declared types. Those with types need a rule base, and are tested over HTTP. */
class JsonValuesTest {
  private interface Reading {
    Object from(ValueReader reader) throws IOException;
  }

  private interface Writing {
    void to(ValueWriter writer) throws IOException;
  }

  /** In these tests a single quote stands for a double one. */
  private static Object read(String text, Reading reading) throws IOException {
    byte[] bytes = text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    try (JsonParser json = Json.FACTORY.createParser(bytes)) {
      try {
        json.nextToken();
        return reading.from(new ValueReader(json));
      } catch (IOException e) {
        throw JsonError.of(json, e);
      }
    }
  }

  private static String write(Writing writing) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
      writing.to(new ValueWriter(json));
    }
    return text.toString().replace('"', '\'');
  }

  private static String refusal(String text, Reading reading) {
    return assertThrows(JsonError.class, () -> read(text, reading)).getMessage();
  }

  @Test
  void randomTermsComeBackAsTheyWere() throws IOException {
    Random random = new Random(7);
    for (int i = 0; i < 500; i++) {
      Object term = term(random, 4);
      assertEquals(term, read(write(writer -> writer.value(term)), ValueReader::term));
    }
  }

  private static Object term(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 8)) {
      case 0 -> "a\n\\" + Character.toString(0x80 + random.nextInt(0x2000)) + "\uD83D\uDE00";
      case 1 -> random.nextLong();
      case 2 -> new BigInteger(200, random).setBit(200);
      case 3 -> new BigDecimal(new BigInteger(120, random), 1 + random.nextInt(60));
      case 4 -> new Rational(BigInteger.valueOf(random.nextInt() * 3L + 1), BigInteger.valueOf(3));
      case 5 -> new Variable("X");
      case 6 -> Stream.generate(() -> term(random, depth - 1)).limit(random.nextInt(4)).toList();
      default -> Struct.of("f", term(random, depth - 1), term(random, depth - 1));
    };
  }

  @Test
  void numbersAreBoundedOnBothSidesOfThePoint() throws IOException {
    assertEquals(new BigDecimal("1e999"), read("1e999", ValueReader::term));
    assertEquals(new BigDecimal("1e-1000"), read("1e-1000", ValueReader::term));
    for (String number :
        List.of(
            "1e1000",
            "1e-1001",
            "1e999999999",
            "0e-999999999",
            "1e2147483647",
            "1e99999999999",
            "9".repeat(1001))) {
      assertEquals(
          "/args/1: a number may have at most 1000 digits when written out",
          refusal("{'functor':'f','args':[0," + number + "]}", ValueReader::term));
    }
  }

  @Test
  void nestingIsBoundedWhenRead() throws IOException {
    String deepest = "[".repeat(100) + "]".repeat(100);
    Object nested = read(deepest, ValueReader::term);
    assertEquals(deepest, write(writer -> writer.value(nested)));
    String message = refusal("[".repeat(100_000), ValueReader::term);
    assertTrue(
        message.matches("(/0)+\\.\\.\\.: arrays and objects nest more than 100 deep"), message);
  }

  @Test
  void anyDepthIsWritten() throws IOException {
    Object term = 0L;
    for (int i = 0; i < 100_000; i++) {
      term = Struct.of("s", term);
    }
    Object deep = term;
    assertEquals(
        "{'functor':'s','args':[".repeat(100_000) + 0 + "]}".repeat(100_000),
        write(writer -> writer.value(deep)));
  }

  @Test
  void aFaultNamesItsPlace() {
    Reading term = ValueReader::term;
    assertEquals(
        "/0/variable: this key is given twice", refusal("[{'variable':'X','variable':'Y'}]", term));
    assertEquals(
        "/1: a denominator must be above 0", refusal("[1,{'numerator':1,'denominator':0}]", term));
    assertEquals("/functor: expected a string, not 1", refusal("{'functor':1}", term));
    assertEquals("/1: the JSON ends too soon", refusal("[1,'a", term));
    assertTrue(refusal("[{'functor':'f'}]", term).startsWith("/0: an object is"));
    assertTrue(refusal("[1,\nNaN]", term).matches("/1: not JSON near line 2, column \\d: .*'NaN'"));
  }

  @Test
  void factsMayHavePeriods() throws IOException {
    assertEquals(
        List.of(Fact.of("married"), Fact.of("income", "ann", 100L).during("2020-01", null)),
        read(
            "[{'functor':'married'},{'functor':'income','args':['ann',100],'during':['2020-01',null]}]",
            ValueReader::facts));
    assertEquals(
        "/0/during: a period is [from, to], with null for an open end",
        refusal("[{'functor':'f','during':[1]}]", ValueReader::facts));
    assertEquals("/0: a fact needs a functor", refusal("[{'args':[]}]", ValueReader::facts));
  }

  @Test
  void timesAndFloatsAreSpelledAsTheCommandsSpellThem() throws IOException {
    List<Object> values =
        List.of(
            LocalDate.of(2020, 8, 1),
            Instant.EPOCH,
            LocalTime.of(9, 30),
            0.1,
            Double.NEGATIVE_INFINITY,
            new BigDecimal("1e3"));
    assertEquals(
        "['2020-08-01','1970-01-01T00:00:00Z','09:30',0.1,'-1.0Inf',1000]",
        write(writer -> writer.value(values)));
    assertEquals(
        "[{'functor':'open','args':[3]},null]",
        write(writer -> writer.period(new Period(3L, null, true, false))));
  }
}
