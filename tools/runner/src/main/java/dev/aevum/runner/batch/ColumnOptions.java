package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import dev.aevum.api.RuleBase;
import dev.aevum.api.TypedInput;
import dev.aevum.runner.terminal.CommandFailure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an entry, and tie its arguments to columns. */
final class ColumnOptions {

  @Option(names = "--entry", paramLabel = "NAME", description = "Needed if there are several.")
  private @Nullable String entryName;

  @Option(
      names = "--column",
      paramLabel = "ARG=COLUMN",
      description =
          "The column of an input or output, if not the one of its own name. NAME.ARG is an argument of an --input.")
  private Map<String, String> renamed = new LinkedHashMap<>();

  @Option(
      names = "--at-column",
      paramLabel = "COLUMN",
      description = "The column that says what now is for each row.")
  private @Nullable String at;

  @Option(
      names = "--facts-column",
      paramLabel = "COLUMN",
      description = "The column with each row's input facts. The default is facts, if it is there.")
  private @Nullable String facts;

  /** The names that {@link #resolve} and {@link #layouts} have looked for a column for. */
  private final Set<String> known = new LinkedHashSet<>();

  /** What the two ends of a period are called beside these arguments. */
  static List<String> periodNames(List<Parameter> arguments) {
    boolean taken =
        arguments.stream().map(Parameter::name).anyMatch(Set.of("from", "to")::contains);
    return taken ? List.of("valid_from", "valid_to") : List.of("from", "to");
  }

  /** Ties an entry to its columns, given the names of what is written for each row. */
  EntryColumns resolve(RuleBase rules, Entry entry, List<String> outputs, @Nullable String key) {
    List<String> inputs = entry.inputs().stream().map(Parameter::name).toList();
    Map<String, String> outputByColumn = new LinkedHashMap<>();
    for (String output : outputs) {
      if (outputByColumn.put(column(output), output) != null) {
        throw CommandFailure.badInput("--column: two outputs are named " + column(output));
      }
    }
    if (facts != null && rules.inputs().isEmpty()) {
      throw CommandFailure.badInput("--facts-column gives input facts, and the rules declare none");
    }
    return new EntryColumns(
        entry,
        inputs.stream().map(this::column).toList(),
        outputByColumn,
        key == null ? null : column(key),
        at,
        rules.timeline(),
        rules.inputs().isEmpty() ? null : Objects.requireNonNullElse(facts, "facts"),
        facts != null,
        rules.typedInputs());
  }

  /** The columns of those tables that the rules have an input for. */
  List<FactTable.Layout> layouts(RuleBase rules, InputOptions options) {
    List<FactTable.Layout> layouts = new ArrayList<>();
    for (InputOptions.Table table : options.tables()) {
      for (TypedInput input : rules.typedInputs()) {
        if (input.name().equals(table.input())) {
          List<String> ends = periodNames(input.parameters());
          layouts.add(
              new FactTable.Layout(
                  table.file(),
                  input,
                  column(input, Objects.requireNonNull(options.key())),
                  input.parameters().stream().map(each -> column(input, each.name())).toList(),
                  end(input, ends.get(0)),
                  end(input, ends.get(1)),
                  rules.timeline()));
        }
      }
    }
    return layouts;
  }

  private FactTable.End end(TypedInput input, String name) {
    return new FactTable.End(column(input, name), renamed.containsKey(input.name() + "." + name));
  }

  /** Refuses a {@code --column} that nothing has used. */
  void refuseUnused(Entry entry) {
    for (String name : renamed.keySet()) {
      if (!known.contains(name)) {
        String input = name.substring(0, name.indexOf('.') + 1);
        List<String> others = known.stream().filter(each -> each.startsWith(input)).toList();
        throw CommandFailure.badInput(
            input.isEmpty()
                ? "--column: " + entry + " has no argument named " + name
                : "--column: no --input has "
                    + name
                    + (others.isEmpty() ? "" : "; there are " + String.join(", ", others)));
      }
    }
  }

  private String column(TypedInput input, String argument) {
    String name = input.name() + "." + argument;
    known.add(name);
    return renamed.getOrDefault(name, argument);
  }

  private String column(String argument) {
    known.add(argument);
    return renamed.getOrDefault(argument, argument);
  }

  /** The entry of {@code --entry}, or the only one. */
  Entry entry(RuleBase rules) {
    return entry(rules, entryName);
  }

  static Entry entry(RuleBase rules, @Nullable String entryName) {
    List<Entry> entries = rules.entries();
    if (entries.isEmpty()) {
      throw CommandFailure.badInput(
          "the rules declare no entry; add one such as :- entry(price(+net:decimal, -gross:decimal)).");
    }
    if (entryName == null && entries.size() > 1) {
      throw CommandFailure.badInput(
          "choose with --entry: the entries are "
              + entries.stream().map(Entry::name).collect(Collectors.joining(", ")));
    }
    try {
      return entryName == null ? entries.get(0) : rules.entry(entryName);
    } catch (IllegalArgumentException unknown) {
      throw CommandFailure.badInput(String.valueOf(unknown.getMessage()));
    }
  }
}
