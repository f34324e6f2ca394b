package dev.aevum.api;

import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.runtime.term.Atom;
import java.util.List;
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
    LIST,
    /** {@code Instant}; null for the open ends. */
    DATETIME,
    /** {@code String}: one of the {@link #choices}. A caller may give an enum constant too. */
    ONEOF,
    /** A {@code Map} by the names of the {@link #fields}. A caller may give a Java record too. */
    RECORD
  }

  static final Type TERM = new Type(DeclaredType.of(Atom.of("term")));

  final DeclaredType declared;
  private final Kind kind;
  private final List<Parameter> parts;

  Type(DeclaredType declared) {
    this.declared = declared;
    kind = Kind.valueOf(declared.kind().name());
    parts = Parameter.of(declared.parts());
  }

  /** Which type this is. */
  public Kind kind() {
    return kind;
  }

  /**
   * The declared name of a {@code oneof} or a record; else that of the kind, such as {@code date}.
   */
  public String name() {
    return declared.name().name;
  }

  /**
   * The type of a list's elements.
   *
   * @throws IllegalStateException if this is no list type
   */
  public Type element() {
    if (kind() != Kind.LIST) {
      throw new IllegalStateException(this + " is not a list type");
    }
    return parts.get(0).type();
  }

  /** The atoms of a {@code oneof}, in order; none for another type. */
  public List<String> choices() {
    return declared.choices().stream().map(choice -> ((Atom) choice).name).toList();
  }

  /** The fields of a record, in order; none for another type. */
  public List<Parameter> fields() {
    return kind() == Kind.RECORD ? parts : List.of();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that && declared.equals(that.declared);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The type as a declaration spells it, with named types written out. */
  @Override
  public String toString() {
    return declared.toString();
  }
}
