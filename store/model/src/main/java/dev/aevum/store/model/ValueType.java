package dev.aevum.store.model;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of an attribute. Stored values are equal exactly when their Java objects are. */
public enum ValueType {
  /** A {@code Long}. */
  INT,
  /** A {@code Double}. */
  FLOAT,
  /** A {@code Boolean}. */
  BOOL,
  /** A {@code String}. */
  TEXT,
  /** A {@code LocalDate}. */
  DATE,
  /** A {@code BigDecimal} without trailing zeros. */
  DECIMAL,
  /** The id of an object, as a {@code Long}. */
  REFERENCE;

  /** The value, of any type, of an attribute that was never given one: the atom {@code null}. */
  public static final Object ABSENT = Atom.of("null");

  /** The type that source text names: any name but those of the basic types is a class. */
  public static ValueType named(String name) {
    for (ValueType type : values()) {
      if (type.name().toLowerCase(Locale.ROOT).equals(name)) {
        return type;
      }
    }
    return REFERENCE;
  }

  /** The value that a dereferenced term stands for, or null if it is not of this type. */
  public @Nullable Object value(Term term) {
    if (term.equals(ABSENT)) {
      return ABSENT;
    }
    return switch (this) {
      case INT, REFERENCE -> term instanceof Int number ? Long.valueOf(number.value) : null;
      // Databases have one zero, and adding 0.0 turns -0.0 into it.
      case FLOAT -> term instanceof Numeric number ? Double.valueOf(number.toDouble() + 0.0) : null;
      case BOOL ->
          term == Atom.of("true") || term == Atom.of("false")
              ? Boolean.valueOf(term == Atom.of("true"))
              : null;
      case TEXT -> term instanceof Atom atom && atom.name.indexOf(0) < 0 ? atom.name : null;
      case DATE -> date(term);
      case DECIMAL -> decimal(term);
    };
  }

  /** The term for a value of this type. */
  public Term term(Object value) {
    if (value instanceof Term absent) {
      return absent;
    }
    return switch (this) {
      case INT, REFERENCE -> Int.of((Long) value);
      case FLOAT -> new Real((Double) value);
      case BOOL, TEXT -> Atom.of(value.toString());
      case DATE -> Moment.of(Grain.DAY, ((LocalDate) value).toEpochDay() + Grain.EPOCH_DAY).term;
      case DECIMAL -> Numeric.of((BigDecimal) value);
    };
  }

  private static @Nullable LocalDate date(Term term) {
    if (!term.isCallable() && !term.equals(Int.of(Timeline.BEGINNING))) {
      return null;
    }
    try {
      long day = Timeline.date().first(term);
      return day != Timeline.INF && day == Timeline.date().last(term)
          ? LocalDate.ofEpochDay(day - Grain.EPOCH_DAY)
          : null;
    } catch (PrologError notADate) {
      return null;
    }
  }

  private static @Nullable BigDecimal decimal(Term term) {
    if (!(term instanceof Numeric) || (term instanceof Real real && !Double.isFinite(real.value))) {
      return null;
    }
    Numeric exact = Exact.of(term);
    BigDecimal value =
        exact instanceof Ratio ratio ? ratio.toDecimal() : new BigDecimal(exact.numerator());
    return value == null ? null : value.stripTrailingZeros();
  }
}
