package dev.aevum.api;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a caller's values into terms. A wrong one is an {@code IllegalArgumentException}. */
final class ToTerm {
  static final Atom NULL = Atom.of("null");

  private static final int DEEPEST = 1000;

  /** A short text such as {@code 1e999999999} must not become a number that fills the heap. */
  private static final int LARGEST_EXPONENT = 10_000;

  private ToTerm() {}

  /** The term for a value of a declared type. */
  static Term typed(@Nullable Object value, Type type) {
    if (value == null || type.kind() == Type.Kind.TERM) {
      return any(value, 0);
    }
    Term term =
        switch (type.kind()) {
          case ATOM -> value instanceof String text ? Atom.of(text) : null;
          case INTEGER -> exact(value) instanceof Numeric whole && whole.isInteger() ? whole : null;
          case DECIMAL ->
              value instanceof Double || value instanceof Float
                  ? exact(new BigDecimal(finite((Number) value).toString()))
                  : exact(value);
          case FLOAT ->
              value instanceof Number number
                  ? new Real(finite(number.doubleValue()).doubleValue())
                  : null;
          case DATE -> value instanceof LocalDate ? time(value) : null;
          case BOOL -> value instanceof Boolean truth ? Atom.of(truth) : null;
          case DATETIME ->
              value instanceof Instant
                      || value instanceof OffsetDateTime
                      || value instanceof ZonedDateTime
                  ? time(value)
                  : null;
          case ONEOF -> choice(value, type);
          case RECORD -> fields(value, type);
          case LIST, TERM -> value instanceof Collection<?> all ? list(all, type.element()) : null;
        };
    if (term == null) {
      throw new IllegalArgumentException("expected " + type + ", but found " + describe(value));
    }
    return term;
  }

  /**
   * The constant {@code PART_TIME} stands for {@code part_time}, unless it prints as another
   * choice.
   */
  private static @Nullable Term choice(Object value, Type type) {
    List<Term> choices = type.declared.choices();
    if (value instanceof Enum<?> constant && !choices.contains(Atom.of(constant.toString()))) {
      return choice(constant.name().toLowerCase(Locale.ROOT), type);
    }
    Atom named =
        value instanceof String || value instanceof Enum<?> ? Atom.of(value.toString()) : null;
    return named != null && choices.contains(named) ? named : null;
  }

  private static @Nullable Term fields(Object value, Type type) {
    Map<?, ?> given =
        value instanceof Map<?, ?> map
            ? map
            : value instanceof Record ? components(value, type) : null;
    if (given == null) {
      return null;
    }
    List<Parameter> fields = type.fields();
    List<String> names = fields.stream().map(Parameter::name).toList();
    if (!given.keySet().equals(Set.copyOf(names))) {
      throw new IllegalArgumentException(
          "a " + type.name() + " has the fields " + names + ", not " + given.keySet());
    }
    Term[] terms = new Term[fields.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = typed(names.get(i), given.get(names.get(i)), fields.get(i).type());
    }
    return Functor.of(type.name(), terms.length).apply(terms);
  }

  /** The components of a Java record, under the fields whose names they have in either spelling. */
  private static Map<String, @Nullable Object> components(Object record, Type type) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      String name =
          type.fields().stream()
              .map(Parameter::name)
              .filter(field -> letters(field).equals(letters(component.getName())))
              .findFirst()
              .orElse(component.getName());
      try {
        component.getAccessor().setAccessible(true);
        values.put(name, component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException | InaccessibleObjectException e) {
        throw new IllegalArgumentException(
            "cannot read "
                + component
                + "; give a Map, or open its package to the module dev.aevum",
            e);
      }
    }
    return values;
  }

  private static String letters(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  /** As {@link #typed(Object, Type)}, with a name for the value in a refusal. */
  static Term typed(String name, @Nullable Object value, Type type) {
    try {
      return typed(value, type);
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException(name + ": " + wrong.getMessage(), wrong);
    }
  }

  /** An argument of a fact, which may also be given as the term that the rules see. */
  static Term ofFact(@Nullable Object value, Parameter argument) {
    return switch (argument.type().kind()) {
      case ONEOF, RECORD, LIST ->
          isTyped(value) ? typed(argument.name(), value, argument.type()) : any(value, 0);
      default -> any(value, 0);
    };
  }

  private static boolean isTyped(@Nullable Object value) {
    return value instanceof Collection<?> all
        ? all.stream().anyMatch(ToTerm::isTyped)
        : value instanceof Map<?, ?>
            || value instanceof Enum<?>
            || (value instanceof Record && !(value instanceof Struct || value instanceof Rational));
  }

  private static Term list(Collection<?> values, Type type) {
    List<Term> terms = new ArrayList<>(values.size());
    for (Object value : values) {
      terms.add(typed(value, type));
    }
    return Cons.list(terms);
  }

  private static Term any(@Nullable Object value, int depth) {
    if (value instanceof String text) {
      return Atom.of(text);
    }
    if (value == null) {
      return NULL;
    }
    if (value instanceof Boolean truth) {
      return Atom.of(truth);
    }
    if (value instanceof Double || value instanceof Float) {
      return new Real(finite((Number) value).doubleValue());
    }
    if (value instanceof Collection<?> elements) {
      return Cons.list(each(elements, depth));
    }
    if (value instanceof Struct struct) {
      return Compound.of(struct.name(), each(struct.arguments(), depth));
    }
    Term term = exact(value);
    term = term != null ? term : time(value);
    if (term == null) {
      throw new IllegalArgumentException("no term stands for " + describe(value));
    }
    return term;
  }

  private static Term[] each(Collection<?> values, int depth) {
    if (depth == DEEPEST) {
      throw new IllegalArgumentException("a value may be nested at most " + DEEPEST + " deep");
    }
    Term[] terms = new Term[values.size()];
    int count = 0;
    for (Object value : values) {
      terms[count++] = any(value, depth + 1);
    }
    return terms;
  }

  private static Number finite(Number number) {
    if (!Double.isFinite(number.doubleValue())) {
      throw new IllegalArgumentException("expected a finite number, but found " + number);
    }
    return number;
  }

  /** The term for an exact number; null for any other value. */
  static @Nullable Term exact(Object value) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return Int.of(((Number) value).longValue());
    }
    if (value instanceof BigDecimal decimal) {
      if (Math.abs((long) decimal.scale()) > LARGEST_EXPONENT) {
        throw new IllegalArgumentException(
            "the exponent of a decimal may be at most " + LARGEST_EXPONENT + " either way");
      }
      return Numeric.of(decimal);
    }
    if (value instanceof BigInteger whole) {
      return Numeric.of(whole);
    }
    return value instanceof Rational fraction
        ? Numeric.ofLowestTerms(fraction.numerator(), fraction.denominator())
        : null;
  }

  /** The literal for a {@code java.time} value; null for any other value. */
  static @Nullable Term time(Object value) {
    try {
      if (value instanceof LocalDate date) {
        return Moment.of(Grain.DAY, date.toEpochDay() + Grain.EPOCH_DAY).term;
      }
      if (value instanceof Instant instant) {
        return Moment.of(
                Grain.SECOND, instant.getEpochSecond() + Grain.EPOCH_DAY * Grain.SECONDS_IN_DAY)
            .term;
      }
      if (value instanceof YearMonth month) {
        return Moment.of(Grain.MONTH, 12L * month.getYear() + month.getMonthValue() - 1).term;
      }
    } catch (PrologError overflow) {
      throw new IllegalArgumentException(value + ": a year has at most six digits", overflow);
    }
    if (value instanceof OffsetDateTime moment) {
      return time(moment.toInstant());
    }
    if (value instanceof ZonedDateTime moment) {
      return time(moment.toInstant());
    }
    if (value instanceof LocalDateTime moment) {
      return time(moment.toInstant(ZoneOffset.UTC));
    }
    if (value instanceof LocalTime clock) {
      return Moment.of(Grain.CLOCK, 60L * clock.getHour() + clock.getMinute()).term;
    }
    return value instanceof Year year ? Int.of(year.getValue()) : null;
  }

  static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof Collection<?> || value instanceof Struct) {
      return value instanceof Struct ? "a compound term" : "a list";
    }
    String text = value.toString();
    String brief = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return "the " + value.getClass().getSimpleName() + " " + brief;
  }
}
