package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import dev.aevum.api.RuleBase;
import dev.aevum.runner.terminal.CommandFailure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an entry, and tie its arguments to columns. */
final class ColumnOptions {
  private static final String VERDICT = "answer";

  @Option(names = "--entry", paramLabel = "NAME", description = "Needed if there are several.")
  private @Nullable String entryName;

  @Option(
      names = "--column",
      paramLabel = "ARG=COLUMN",
      description = "The column of an input or output, if not the one of its own name.")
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

  EntryColumns resolve(RuleBase rules) {
    Entry entry = entry(rules);
    List<String> inputs = entry.inputs().stream().map(Parameter::name).toList();
    List<String> outputs =
        entry.outputs().isEmpty()
            ? List.of(VERDICT)
            : entry.outputs().stream().map(Parameter::name).toList();
    for (String name : renamed.keySet()) {
      if (!inputs.contains(name) && !outputs.contains(name)) {
        throw CommandFailure.badInput("--column: " + entry + " has no argument named " + name);
      }
    }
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
        at,
        rules.timeline(),
        rules.inputs().isEmpty() ? null : Objects.requireNonNullElse(facts, "facts"),
        facts != null,
        rules.typedInputs());
  }

  private String column(String argument) {
    return renamed.getOrDefault(argument, argument);
  }

  private Entry entry(RuleBase rules) {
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
