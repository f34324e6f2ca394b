package dev.aevum.compiler.typed;

import static dev.aevum.compiler.typed.JavaLayout.body;
import static dev.aevum.compiler.typed.JavaLayout.call;
import static dev.aevum.compiler.typed.JavaLayout.comment;
import static dev.aevum.compiler.typed.JavaLayout.each;
import static dev.aevum.compiler.typed.JavaLayout.tags;

import dev.aevum.engine.quantity.TypedArgument;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The source of the members that one entry adds to a typed class, without their indentation. */
final class EntryMembers {
  private final Signature entry;
  private final JavaTypes types;
  private final String method;
  private final String record;
  private final Map<String, String> parameters;
  private final Map<String, String> components;

  EntryMembers(Signature entry, String method, String record, JavaTypes types)
      throws TypedClassException {
    this.entry = entry;
    this.types = types;
    this.method = method;
    this.record = record;
    parameters = JavaNames.variables(each(entry.inputs(), TypedArgument::name));
    components = JavaNames.variables(each(entry.outputs(), TypedArgument::name));
    JavaTypes.checkWidth("the entry " + entry.name(), entry.inputs(), components.size());
  }

  String expectation() {
    List<String> texts = new ArrayList<>(List.of(entry.name()));
    texts.addAll(each(entry.arguments(), TypedArgument::toString));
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
        each(
            entry.outputs(), out -> types.component(out.type()) + " " + components.get(out.name()));
    return comment("An answer of", entry, tags(entry.outputs(), components))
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
            out -> types.read(out.type(), "answer.get(" + JavaText.literal(out.name()) + ")"));
    return "\nstatic "
        + record
        + " "
        + method
        + "(Answer answer)"
        + body(call("new " + record, values));
  }

  private String method(String type, String returns, String result) {
    List<String> declared =
        each(entry.inputs(), in -> types.parameter(in.type()) + " " + parameters.get(in.name()));
    return comment("Asks", entry, tags(entry.inputs(), parameters) + " * @return " + returns + "\n")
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
    for (TypedArgument in : entry.inputs()) {
      steps.add(".bind(" + JavaText.literal(in.name()) + ", " + parameters.get(in.name()) + ")");
    }
    String line = String.join("", steps);
    return line.length() <= JavaLayout.WIDTH - ".list(),".length() - 4
        ? line
        : String.join("\n    ", steps);
  }
}
