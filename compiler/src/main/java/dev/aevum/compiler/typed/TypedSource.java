package dev.aevum.compiler.typed;

import dev.aevum.engine.load.Programs;
import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the source of a typed class. It needs nothing but {@code dev.aevum.api} and the JDK. */
public final class TypedSource {
  private static final String TEMPLATE = "dev/aevum/compiler/typed/class.template";

  /** A hole in a line, or a whole line that stands for any number of them. */
  private static final Pattern HOLE = Pattern.compile("(?m)^\\$\\{(\\w+)}\\n|\\$\\{name}");

  private static final List<String> IMPORTS =
      List.of(
          "dev.aevum.api.Answer",
          "dev.aevum.api.Explanation",
          "dev.aevum.api.Fact",
          "dev.aevum.api.Period",
          "dev.aevum.api.Query",
          "dev.aevum.api.RuleBase",
          "dev.aevum.api.RuleException",
          "dev.aevum.api.Session",
          "java.math.BigDecimal",
          "java.net.URL",
          "java.security.CodeSource",
          "java.time.Duration",
          "java.time.LocalDate",
          "java.util.ArrayList",
          "java.util.Collections",
          "java.util.List",
          "java.util.Objects",
          "java.util.function.Consumer",
          "java.util.function.Function",
          "java.util.stream.Stream");

  private TypedSource() {}

  /** The source, in ASCII, for the classes and resources of a compiled program. */
  public static String write(Map<String, byte[]> program, ClassName name, Home home)
      throws TypedClassException {
    Image image = Programs.load(new MemoryLoader(program)).image();
    List<Signature> signatures =
        image.declarations("entry").stream().map(Signature::ofEntry).toList();
    List<Signature> inputs =
        new Quantities(image.declarations(Quantity.DECLARATION))
            .all().stream().filter(quantity -> quantity.isInput).map(Signature::of).toList();
    Map<String, String> records = records(signatures, name);
    List<String> taken = new ArrayList<>(records.values());
    taken.add(name.simpleName());
    String factsClass = JavaNames.facts(taken);
    taken.add(factsClass);
    JavaTypes types =
        new JavaTypes(Stream.concat(signatures.stream(), inputs.stream()).toList(), taken);
    List<EntryMembers> entries = entries(signatures, records, types);
    FactMethods facts = new FactMethods(factsClass, inputs, types);
    StringBuilder named = new StringBuilder();
    for (DeclaredType each : types.named()) {
      named.append(NamedTypeSource.write(each, types));
    }
    Map<String, String> parts =
        Map.of(
            "locate",
            home.statements(name).indent(4),
            "expectations",
            join(entries, EntryMembers::expectation, 4)
                + JavaLayout.indent(facts.expectations(), 4),
            "lists",
            join(entries, EntryMembers::list, 2),
            "records",
            join(entries, EntryMembers::record, 2) + JavaLayout.indent(named + facts.source(), 2),
            "histories",
            join(entries, EntryMembers::history, 4),
            "streams",
            join(entries, EntryMembers::stream, 4),
            "explanations",
            join(entries, EntryMembers::explanation, 4),
            "readers",
            join(entries, EntryMembers::reader, 4));
    String type =
        HOLE.matcher(template())
            .replaceAll(
                hole ->
                    hole.group(1) == null
                        ? name.simpleName()
                        : Matcher.quoteReplacement(
                            Objects.requireNonNull(parts.get(hole.group(1)))));
    return JavaText.ascii(header(name, type) + type);
  }

  private static Map<String, String> records(List<Signature> entries, ClassName name) {
    return JavaNames.records(
        entries.stream().filter(each -> !each.outputs().isEmpty()).map(Signature::name).toList(),
        name.simpleName());
  }

  private static List<EntryMembers> entries(
      List<Signature> signatures, Map<String, String> records, JavaTypes types)
      throws TypedClassException {
    Map<String, String> methods =
        JavaNames.methods(signatures.stream().map(Signature::name).toList());
    List<EntryMembers> entries = new ArrayList<>();
    for (Signature entry : signatures) {
      String method = Objects.requireNonNull(methods.get(entry.name()));
      entries.add(new EntryMembers(entry, method, records.getOrDefault(entry.name(), ""), types));
    }
    return entries;
  }

  private static String header(ClassName name, String type) {
    StringBuilder out =
        new StringBuilder("// Generated by Aevum from entry declarations. Do not edit.\n");
    if (!name.packageName().isEmpty()) {
      out.append("package ").append(name.packageName()).append(";\n");
    }
    out.append('\n');
    for (String imported : IMPORTS) {
      if (type.contains(imported.substring(imported.lastIndexOf('.') + 1))) {
        out.append("import ").append(imported).append(";\n");
      }
    }
    return out.append('\n').toString();
  }

  private static String join(
      List<EntryMembers> entries, Function<EntryMembers, String> member, int indentation) {
    return JavaLayout.indent(
        entries.stream().map(member).collect(Collectors.joining()), indentation);
  }

  /** A checkout may have changed its line ends. */
  private static String template() {
    byte[] bytes = Image.read(Objects.requireNonNull(TypedSource.class.getClassLoader()), TEMPLATE);
    return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
  }
}
