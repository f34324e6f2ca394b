package dev.aevum.compiler.typed;

import static dev.aevum.compiler.typed.JavaLayout.call;
import static dev.aevum.compiler.typed.JavaLayout.each;

import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.runtime.term.Atom;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The source of the enum of a {@code oneof}, or of the Java record of a {@code record}. */
final class NamedTypeSource {
  private static final String ENUM =
      """

      /** The choices of <code>%2$s</code>. Each prints as its atom. */
      public enum %1$s {
      %3$s;

        private final String atom;

        %1$s(String atom) {
          this.atom = atom;
        }

        private static %1$s of(Object value) {
          for (%1$s choice : values()) {
            if (choice.atom.equals(value)) {
              return choice;
            }
          }
          return null;
        }

        @Override
        public String toString() {
          return atom;
        }
      }
      """;

  private static final String RECORD =
      """

      /**
       * The record <code>%2$s</code>.
       *
      %3$s */
      %4$s {
        private static %1$s of(Object value) {
          if (!(value instanceof java.util.Map<?, ?> fields)) {
            return null;
          }
      %5$s  }
      }
      """;

  private NamedTypeSource() {}

  static String write(DeclaredType type, JavaTypes types) throws TypedClassException {
    return type.kind() == DeclaredType.Kind.ONEOF ? choices(type, types) : record(type, types);
  }

  private static String choices(DeclaredType type, JavaTypes types) {
    List<String> atoms = each(type.choices(), choice -> ((Atom) choice).name);
    Map<String, String> names = JavaNames.constants(atoms);
    List<String> constants =
        each(
            atoms,
            atom ->
                "  /** The atom <code>%s</code>. */\n  %s(%s)"
                    .formatted(JavaText.comment(atom), names.get(atom), JavaText.literal(atom)));
    return ENUM.formatted(
        types.component(type), JavaText.comment(type.name().name), String.join(",\n", constants));
  }

  private static String record(DeclaredType type, JavaTypes types) throws TypedClassException {
    List<TypedArgument> fields = type.parts();
    JavaTypes.checkWidth("the record " + type.name().name, List.of(), fields.size());
    Map<String, String> names = JavaNames.variables(each(fields, TypedArgument::name));
    checkNames(type, names);
    String name = types.component(type);
    List<String> tags =
        each(
            fields,
            field ->
                " * @param %s the field <code>%s</code>\n"
                    .formatted(names.get(field.name()), JavaText.comment(field.name())));
    List<String> declared =
        each(fields, field -> types.component(field.type()) + " " + names.get(field.name()));
    List<String> values =
        each(
            fields,
            field ->
                types.read(field.type(), "fields.get(" + JavaText.literal(field.name()) + ")"));
    return RECORD.formatted(
        name,
        JavaText.comment(type.name().name),
        String.join("", tags),
        call("public record " + name, declared),
        ("return " + call("new " + name, values) + ";").indent(4));
  }

  /** The API finds the field of a component by its letters and digits. */
  private static void checkNames(DeclaredType type, Map<String, String> components)
      throws TypedClassException {
    Set<String> seen = new HashSet<>();
    for (TypedArgument field : type.parts()) {
      String letters = letters(field.name());
      if (!seen.add(letters)
          || !letters.equals(letters(Objects.requireNonNull(components.get(field.name()))))) {
        throw new TypedClassException(
            "the field %s of the record %s needs a name whose letters and digits are its own"
                .formatted(field.name(), type.name().name));
      }
    }
  }

  private static String letters(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }
}
