package dev.aevum.compiler.typed;

import dev.aevum.engine.quantity.TypedArgument;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lays out the comments, calls and bodies of generated members. */
final class JavaLayout {
  /** What a line may take of 100 columns, when it is nested as deep as any. */
  static final int WIDTH = 92;

  private JavaLayout() {}

  /** Empty lines stay empty. */
  static String indent(String source, int columns) {
    return source
        .lines()
        .map(line -> line.isEmpty() ? "\n" : line.indent(columns))
        .collect(Collectors.joining());
  }

  static String comment(String lead, Signature signature, String tags) {
    return "\n/**\n * %s <code>%s</code>.\n *\n%s */\n"
        .formatted(lead, JavaText.comment(signature.toString()), tags);
  }

  static String tags(List<TypedArgument> arguments, Map<String, String> names) {
    StringBuilder tags = new StringBuilder();
    for (TypedArgument argument : arguments) {
      tags.append(" * @param ").append(names.get(argument.name())).append(" the argument <code>");
      tags.append(JavaText.comment(argument.toString())).append("</code>\n");
    }
    return tags.toString();
  }

  static String body(String result) {
    return " {\n" + ("return " + result + ";").indent(2) + "}\n";
  }

  static String call(String head, List<String> items) {
    String line = head + "(" + String.join(", ", items) + ")";
    return line.length() <= WIDTH - "return ;".length() || items.isEmpty()
        ? line
        : head + "(\n" + String.join(",\n", items).indent(4).stripTrailing() + ")";
  }

  static <T> List<String> each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).toList();
  }
}
