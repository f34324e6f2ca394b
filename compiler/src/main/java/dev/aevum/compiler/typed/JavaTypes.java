package dev.aevum.compiler.typed;

import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.engine.quantity.DeclaredType.Kind;
import dev.aevum.engine.quantity.TypedArgument;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How one typed class spells declared types. */
final class JavaTypes {
  /** The JVM's 255 slots for parameters, less the receiver. */
  private static final int MOST_SLOTS = 254;

  /** The choices and records in use, by a text that tells apart those of one name. */
  private final Map<String, DeclaredType> named = new LinkedHashMap<>();

  private final Map<String, String> names;

  /** Names the types of these signatures, avoiding the classes that are taken. */
  JavaTypes(List<Signature> signatures, Collection<String> taken) {
    signatures.forEach(signature -> gather(signature.arguments()));
    names =
        JavaNames.types(
            List.copyOf(named.keySet()),
            key -> Objects.requireNonNull(named.get(key)).name().name,
            taken);
  }

  private void gather(List<TypedArgument> arguments) {
    for (TypedArgument argument : arguments) {
      DeclaredType type = argument.type();
      if (type.kind() == Kind.ONEOF || type.kind() == Kind.RECORD) {
        named.putIfAbsent(key(type), type);
      }
      gather(type.parts());
    }
  }

  private static String key(DeclaredType type) {
    return type.name().name + " " + type;
  }

  /** The types that need an enum or a record. */
  List<DeclaredType> named() {
    return List.copyOf(named.values());
  }

  /** The type of a record's component. It is never primitive, because a cell may be empty. */
  String component(DeclaredType type) {
    return switch (type.kind()) {
      case ATOM -> "String";
      case INTEGER -> "Long";
      case DECIMAL -> "BigDecimal";
      case FLOAT -> "Double";
      case DATE -> "LocalDate";
      // Not imported, because an entry named instant has a record of that name.
      case DATETIME -> "java.time.Instant";
      case BOOL -> "Boolean";
      case TERM -> "Object";
      case LIST -> "List<" + component(type.element()) + ">";
      case ONEOF, RECORD -> Objects.requireNonNull(names.get(key(type)));
    };
  }

  /** The type of a parameter, which is primitive where it can be, so that {@code 3} is a long. */
  String parameter(DeclaredType type) {
    return switch (type.kind()) {
      case INTEGER -> "long";
      case FLOAT -> "double";
      case BOOL -> "boolean";
      default -> component(type);
    };
  }

  /** An expression of the component's type, from one that gives the API's untyped value. */
  String read(DeclaredType type, String value) {
    return switch (type.kind()) {
      case LIST -> {
        String item = "item" + depth(type);
        yield "Values.list(" + value + ", " + item + " -> " + read(type.element(), item) + ")";
      }
      case TERM -> value;
      case INTEGER -> "Values.integer(" + value + ")";
      case ONEOF, RECORD -> component(type) + ".of(" + value + ")";
      default -> "(" + component(type) + ") " + value;
    };
  }

  private static int depth(DeclaredType type) {
    return type.kind() == Kind.LIST ? 1 + depth(type.element()) : 0;
  }

  /** Refuses more parameters of a method, or components of a record, than the JVM allows. */
  static void checkWidth(String owner, List<TypedArgument> parameters, int components)
      throws TypedClassException {
    long wide =
        parameters.stream()
            .filter(each -> each.type().kind() == Kind.INTEGER || each.type().kind() == Kind.FLOAT)
            .count();
    if (Math.max(parameters.size() + wide, components) > MOST_SLOTS) {
      throw new TypedClassException(owner + " has more arguments than a Java method can take");
    }
  }
}
