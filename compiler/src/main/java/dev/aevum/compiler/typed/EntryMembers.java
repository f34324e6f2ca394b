package dev.aevum.compiler.typed;

import dev.aevum.compiler.typed.Signature.Argument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The source of the members that one entry adds to a typed class, without their indentation. */
final class EntryMembers {
  /** The JVM's 255 slots for parameters, less the receiver. */
  private static final int MOST_SLOTS = 254;

  /** What a line may take of 100 columns, when it is nested as deep as any. */
  private static final int WIDTH = 92;

  private final Signature entry;
  private final String method;
  private final String record;
  private final Map<String, String> parameters;
  private final Map<String, String> components;

  EntryMembers(Signature entry, String method, String record) throws TypedClassException {
    this.entry = entry;
    this.method = method;
    this.record = record;
    parameters = JavaNames.variables(each(entry.inputs(), Argument::name));
    components = JavaNames.variables(each(entry.outputs(), Argument::name));
    List<String> types = each(entry.inputs(), input -> input.type().parameter());
    int slots =
        types.size()
            + Collections.frequency(types, "long")
            + Collections.frequency(types, "double");
    if (Math.max(slots, components.size()) > MOST_SLOTS) {
      throw new TypedClassException(
          "the entry " + entry.name() + " has more arguments than a Java method can take");
    }
  }

  String expectation() {
    List<String> texts = new ArrayList<>(List.of(entry.name()));
    texts.addAll(each(entry.arguments(), Argument::toString));
    return call("view.expect", each(texts, JavaText::literal)) + ";\n";
  }

  String list() {
    return components.isEmpty()
        ? method("boolean", "whether it holds", query() + ".holds()")
        : method("List<" + record + ">", "its answers, in order", read("map", ".list()"));
  }

  String history() {
    return components.isEmpty()
        ? method(
            "List<Period>",
            "the periods in which it holds",
            call("Values.map", List.of(query() + ".list()", "Answer::period")))
        : method(
            "List<Dated<" + record + ">>", "its answers with their periods", read("dated", ""));
  }

  String stream() {
    return components.isEmpty()
        ? ""
        : method("Stream<" + record + ">", "its answers, for one thread", read("stream", ""));
  }

  String explanation() {
    return method("Explanation", "why it has its answers, or none", query() + ".explain()");
  }

  String record() {
    if (components.isEmpty()) {
      return "";
    }
    List<String> declared =
        each(entry.outputs(), out -> out.type().component() + " " + components.get(out.name()));
    return comment("An answer of", tags(entry.outputs(), components))
        + call("public record " + record, declared)
        + " {}\n";
  }

  String reader() {
    if (components.isEmpty()) {
      return "";
    }
    List<String> values =
        each(
            entry.outputs(),
            out -> out.type().read("answer.get(" + JavaText.literal(out.name()) + ")"));
    return "\nstatic "
        + record
        + " "
        + method
        + "(Answer answer)"
        + body(call("new " + record, values));
  }

  private String method(String type, String returns, String result) {
    List<String> declared =
        each(entry.inputs(), in -> in.type().parameter() + " " + parameters.get(in.name()));
    return comment("Asks", tags(entry.inputs(), parameters) + " * @return " + returns + "\n")
        + call("public " + type + " " + method, declared)
        + body(result);
  }

  private String read(String how, String suffix) {
    return call("Values." + how, List.of(query() + suffix, "Readers::" + method));
  }

  /** It says {@code this}, because a parameter may have any name. */
  private String query() {
    List<String> steps = new ArrayList<>();
    steps.add("this.view.query(" + JavaText.literal(entry.name()) + ")");
    for (Argument in : entry.inputs()) {
      steps.add(".bind(" + JavaText.literal(in.name()) + ", " + parameters.get(in.name()) + ")");
    }
    String line = String.join("", steps);
    return line.length() <= WIDTH - ".list(),".length() - 4 ? line : String.join("\n    ", steps);
  }

  private String comment(String lead, String tags) {
    return "\n/**\n * %s <code>%s</code>.\n *\n%s */\n"
        .formatted(lead, JavaText.comment(entry.toString()), tags);
  }

  private static String tags(List<Argument> arguments, Map<String, String> names) {
    StringBuilder tags = new StringBuilder();
    for (Argument argument : arguments) {
      tags.append(" * @param ").append(names.get(argument.name())).append(" the argument <code>");
      tags.append(JavaText.comment(argument.toString())).append("</code>\n");
    }
    return tags.toString();
  }

  private static String body(String result) {
    return " {\n" + ("return " + result + ";").indent(2) + "}\n";
  }

  private static String call(String head, List<String> items) {
    String line = head + "(" + String.join(", ", items) + ")";
    return line.length() <= WIDTH - "return ;".length() || items.isEmpty()
        ? line
        : head + "(\n" + String.join(",\n", items).indent(4).stripTrailing() + ")";
  }

  private static <T> List<String> each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).toList();
  }
}
