package dev.aevum.compiler.typed;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.Locale;

/** The declared type of an argument: a scalar inside some number of lists. */
record ArgumentType(Scalar scalar, int lists) {
  /** A type that is no list, with its Java types as a value and as a parameter. */
  enum Scalar {
    ATOM("String", "String"),
    INTEGER("Long", "long"),
    DECIMAL("BigDecimal", "BigDecimal"),
    FLOAT("Double", "double"),
    DATE("LocalDate", "LocalDate"),
    BOOL("Boolean", "boolean"),
    TERM("Object", "Object");

    private final String boxed;
    private final String parameter;

    Scalar(String boxed, String parameter) {
      this.boxed = boxed;
      this.parameter = parameter;
    }
  }

  static ArgumentType of(Term declared) {
    int lists = 0;
    Term type = declared;
    while (type instanceof Compound list) {
      type = list.arg(0);
      lists++;
    }
    return new ArgumentType(Scalar.valueOf(((Atom) type).name.toUpperCase(Locale.ROOT)), lists);
  }

  /** The type of a record's component. It is never primitive, because a cell may be empty. */
  String component() {
    return "List<".repeat(lists) + scalar.boxed + ">".repeat(lists);
  }

  /** The type of a parameter, which is primitive where it can be, so that {@code 3} is a long. */
  String parameter() {
    return lists == 0 ? scalar.parameter : component();
  }

  /** An expression of the component's type, from one that gives the API's untyped value. */
  String read(String value) {
    if (lists > 0) {
      String item = "item" + lists;
      String element = new ArgumentType(scalar, lists - 1).read(item);
      return "Values.list(" + value + ", " + item + " -> " + element + ")";
    }
    return switch (scalar) {
      case TERM -> value;
      case INTEGER -> "Values.integer(" + value + ")";
      default -> "(" + scalar.boxed + ") " + value;
    };
  }

  @Override
  public String toString() {
    return "list(".repeat(lists) + scalar.name().toLowerCase(Locale.ROOT) + ")".repeat(lists);
  }
}
