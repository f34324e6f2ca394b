package dev.aevum.api;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The declared type of a {@link Parameter}. In all but {@code term}, the atom null is null. */
public final class Type {
  /** The types, with the Java class that an answer holds for each. */
  public enum Kind {
    /** {@code String}. */
    ATOM,
    /** {@code Long}, or {@code BigInteger} beyond its range. */
    INTEGER,
    /** {@code BigDecimal}. */
    DECIMAL,
    /** {@code Double}. */
    FLOAT,
    /** {@code LocalDate}; null for the open ends {@code 0} and {@code inf}. */
    DATE,
    /** {@code Boolean}. */
    BOOL,
    /** Any value that {@link Answer#get(String)} lists. */
    TERM,
    /** {@code List}. */
    LIST
  }

  static final Type TERM = new Type(Kind.TERM, null);

  private final Kind kind;
  private final @Nullable Type element;

  private Type(Kind kind, @Nullable Type element) {
    this.kind = kind;
    this.element = element;
  }

  static Type of(Term declared) {
    return declared instanceof Compound list
        ? new Type(Kind.LIST, of(list.arg(0)))
        : new Type(Kind.valueOf(((Atom) declared).name.toUpperCase(Locale.ROOT)), null);
  }

  /** Which type this is. */
  public Kind kind() {
    return kind;
  }

  /**
   * The type of a list's elements.
   *
   * @throws IllegalStateException if this is no list type
   */
  public Type element() {
    if (element == null) {
      throw new IllegalStateException(this + " is not a list type");
    }
    return element;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that && kind == that.kind && Objects.equals(element, that.element);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The type as a declaration spells it. */
  @Override
  public String toString() {
    return element == null ? kind.name().toLowerCase(Locale.ROOT) : "list(" + element + ")";
  }
}
