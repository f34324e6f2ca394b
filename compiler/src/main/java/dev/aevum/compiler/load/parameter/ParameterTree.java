package dev.aevum.compiler.load.parameter;

import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Finds the parameters and scales in one file. */
final class ParameterTree {
  private static final Set<String> DESCRIPTIVE =
      Set.of("description", "documentation", "metadata", "reference", "unit");
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d?-\\d\\d?");
  private static final int DEEPEST = 50;

  private final YamlFile file;
  private final List<PublishedParameter> found = new ArrayList<>();

  private ParameterTree(YamlFile file) {
    this.file = file;
  }

  /**
   * @param path what comes before the names in the file, which may be nothing
   * @param own the name, if the whole file is one parameter
   */
  static List<PublishedParameter> read(SourceFile source, String path, String own) {
    ParameterTree tree = new ParameterTree(new YamlFile(source));
    Node root = tree.file.root();
    if (root != null) {
      tree.visit(root, path, own, 0);
    }
    return tree.found;
  }

  private void visit(Node node, String path, String own, int depth) {
    Map<String, NodeTuple> entries =
        file.entries(node, "a parameter with values, a scale with brackets, or a group of those");
    if (depth > DEEPEST) {
      throw file.fault(node, "the parameters nest too deeply");
    }
    if (entries.containsKey("values") || entries.containsKey("brackets")) {
      String content = entries.containsKey("values") ? "values" : "brackets";
      requireKeys(node, Set.of(content), "a parameter has " + content + ";");
      Node inner = Objects.requireNonNull(entries.get(content)).getValueNode();
      add(own, node, content.equals("values") ? history(inner) : scale(inner));
    } else if (entries.keySet().stream().anyMatch(key -> DAY.matcher(key).matches())) {
      add(own, node, history(node));
    } else {
      entries.forEach(
          (key, entry) -> {
            if (!DESCRIPTIVE.contains(key)) {
              String name = path.isEmpty() ? key : path + "." + key;
              visit(entry.getValueNode(), name, name, depth + 1);
            }
          });
    }
  }

  /** Refuses any other key of a mapping, but for those that only describe it. */
  private void requireKeys(Node mapping, Set<String> allowed, String rule) {
    file.entries(mapping, "keys with their values")
        .forEach(
            (key, entry) -> {
              if (!allowed.contains(key) && !DESCRIPTIVE.contains(key)) {
                throw file.fault(entry.getKeyNode(), rule + " found the key " + key);
              }
            });
  }

  private void add(String name, Node node, NavigableMap<Long, PublishedParameter.Change> changes) {
    Node references = reference(node);
    changes.replaceAll(
        (day, change) -> {
          Node dated = YamlFile.member(references, ((Atom) Moment.of(Grain.DAY, day).term).name);
          return !change.citation().isEmpty()
              ? change
              : new PublishedParameter.Change(
                  change.value(), change.position(), citation(dated != null ? dated : references));
        });
    found.add(
        new PublishedParameter(
            name, YamlFile.text(YamlFile.member(node, "description")), file.source, changes));
  }

  private static @Nullable Node reference(Node node) {
    Node own = YamlFile.member(node, "reference");
    return own != null ? own : YamlFile.member(YamlFile.member(node, "metadata"), "reference");
  }

  /**
   * A reference is a text, a title with a link, or a list of those, of which the first is taken.
   */
  private static String citation(@Nullable Node reference) {
    Node first =
        reference instanceof SequenceNode list && !list.getValue().isEmpty()
            ? list.getValue().get(0)
            : reference;
    return Stream.of(
            YamlFile.text(first),
            YamlFile.text(YamlFile.member(first, "title")),
            YamlFile.text(YamlFile.member(first, "href")))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private NavigableMap<Long, PublishedParameter.Change> history(Node values) {
    NavigableMap<Long, PublishedParameter.Change> changes = new TreeMap<>();
    for (NodeTuple entry :
        file.entries(values, "values by date, as in 2024-01-01: {value: 0.2}").values()) {
      long day = day(entry.getKeyNode());
      Node given = entry.getValueNode();
      if (given instanceof MappingNode) {
        requireKeys(
            given, Set.of("value", "expected"), "a date has a value, and a number no comma;");
      }
      Node value = given instanceof MappingNode ? YamlFile.member(given, "value") : given;
      // A change that is only expected has no value yet, and the last one stands.
      if (YamlFile.text(given).equals("expected")
          || (value == null && YamlFile.member(given, "expected") != null)) {
        continue;
      }
      if (value == null) {
        throw file.fault(given, "this date has no value");
      }
      if (changes.put(
              day,
              new PublishedParameter.Change(
                  file.value(value), file.position(entry.getKeyNode()), citation(reference(given))))
          != null) {
        throw file.fault(entry.getKeyNode(), "this date is given twice");
      }
    }
    return changes;
  }

  private long day(Node key) {
    String text = YamlFile.text(key);
    try {
      Moment moment = DAY.matcher(text).matches() ? Moment.read(Atom.of(text)) : null;
      if (moment == null) {
        throw file.fault(key, "expected a date such as 2024-01-01, found " + text);
      }
      return moment.count;
    } catch (PrologError impossible) {
      throw file.fault(key, Wording.cause(impossible));
    }
  }

  private record Bracket(
      NavigableMap<Long, PublishedParameter.Change> thresholds,
      NavigableMap<Long, PublishedParameter.Change> results) {}

  private NavigableMap<Long, PublishedParameter.Change> scale(Node node) {
    if (!(node instanceof SequenceNode list)) {
      throw file.fault(node, "expected a list of brackets");
    }
    String kind =
        list.getValue().stream().anyMatch(bracket -> YamlFile.member(bracket, "amount") != null)
            ? "amount"
            : "rate";
    List<Bracket> brackets = new ArrayList<>();
    NavigableMap<Long, PublishedParameter.Change> changes = new TreeMap<>();
    for (Node written : list.getValue()) {
      Bracket bracket = bracket(written, kind);
      brackets.add(bracket);
      changes.putAll(bracket.thresholds);
      changes.putAll(bracket.results);
    }
    changes.replaceAll(
        (day, change) ->
            new PublishedParameter.Change(
                pairs(brackets, day, kind), change.position(), change.citation()));
    return changes;
  }

  private Bracket bracket(Node written, String kind) {
    requireKeys(
        written,
        Set.of("threshold", kind),
        "a bracket of this scale has threshold and " + kind + ";");
    return new Bracket(numbers(written, "threshold"), numbers(written, kind));
  }

  private NavigableMap<Long, PublishedParameter.Change> numbers(Node bracket, String key) {
    Node node = YamlFile.member(bracket, key);
    if (node == null) {
      throw file.fault(bracket, "this bracket has no " + key);
    }
    NavigableMap<Long, PublishedParameter.Change> changes =
        history(Objects.requireNonNullElse(YamlFile.member(node, "values"), node));
    for (PublishedParameter.Change change : changes.values()) {
      if (change.value() != null
          && !(change.value() instanceof Numeric)
          && !(key.equals("threshold") && change.value() == Atom.INF)) {
        throw new LoadError(
            change.position(), "the " + key + " of a bracket must be a number", null);
      }
    }
    return changes;
  }

  /** The brackets that have both their parts on a day. Those with one threshold add up. */
  private static @Nullable Term pairs(List<Bracket> brackets, long day, String kind) {
    NavigableMap<Term, Term> byThreshold = new TreeMap<>(StandardOrder::of);
    for (Bracket bracket : brackets) {
      Term threshold = on(day, bracket.thresholds);
      Term result = on(day, bracket.results);
      if (threshold != null && result != null) {
        byThreshold.merge(
            threshold, result, (a, b) -> Arithmetic.evaluateAnnotation(Compound.of("+", a, b)));
      }
    }
    Term pairs =
        Cons.list(
            byThreshold.entrySet().stream()
                .map(pair -> Functor.MINUS.apply(pair.getKey(), pair.getValue()))
                .toList());
    return byThreshold.isEmpty()
        ? null
        : kind.equals("amount") ? Compound.of("amounts", pairs) : pairs;
  }

  private static @Nullable Term on(
      long day, NavigableMap<Long, PublishedParameter.Change> changes) {
    Map.Entry<Long, PublishedParameter.Change> latest = changes.floorEntry(day);
    return latest == null ? null : latest.getValue().value();
  }
}
