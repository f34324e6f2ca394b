package dev.aevum.compiler.load.parameter;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The nodes of one YAML file, with their places. No tag in it is obeyed. */
final class YamlFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d[\\d_]*(\\.[\\d_]*)?|\\.\\d[\\d_]*)([eE][-+]?\\d{1,3})?");
  private static final int DEEPEST_LIST = 10;

  final SourceFile source;

  YamlFile(SourceFile source) {
    this.source = source;
  }

  /** Null if the file is empty. */
  @Nullable Node root() {

    try {
      return new Yaml(new LoaderOptions()).compose(new StringReader(source.text()));
    } catch (MarkedYAMLException error) {
      throw new LoadError(
          position(error.getProblemMark()), "this is not YAML: " + error.getProblem(), null);
    } catch (YAMLException error) {
      throw new LoadError(new Position(source, 0), "this is not YAML: " + error.getMessage(), null);
    }
  }

  Position position(Node node) {
    return position(node.getStartMark());
  }

  private Position position(@Nullable Mark mark) {
    String text = source.text();
    return new Position(source, mark == null ? 0 : text.offsetByCodePoints(0, mark.getIndex()));
  }

  LoadError fault(Node node, String problem) {
    return new LoadError(position(node), problem, null);
  }

  /** The entries of a mapping by their keys. */
  Map<String, NodeTuple> entries(Node node, String expected) {
    if (!(node instanceof MappingNode mapping)) {
      throw fault(node, "expected " + expected);
    }
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw fault(entry.getKeyNode(), "a key must be a name or a date");
      }
      if (key.getTag().equals(Tag.MERGE)) {
        throw fault(key, "merging with << is not supported; write the keys out");
      }
      if (entries.put(key.getValue(), entry) != null) {
        throw fault(key, "the key " + key.getValue() + " is given twice");
      }
    }
    return entries;
  }

  /** What a mapping has under a key; null if it has nothing there, or is no mapping. */
  static @Nullable Node member(@Nullable Node node, String key) {
    return node instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .filter(entry -> text(entry.getKeyNode()).equals(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
            .orElse(null)
        : null;
  }

  /** The text of a scalar on one line; empty for anything else. */
  static String text(@Nullable Node node) {
    return node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)
        ? scalar.getValue().strip().replaceAll("\\s+", " ")
        : "";
  }

  /** An exact number, a truth value, or a list, which may hold atoms; null for YAML's null. */
  @Nullable Term value(Node node) {
    return node.getTag().equals(Tag.NULL) ? null : term(node, 0);
  }

  private Term term(Node node, int depth) {
    if (node instanceof SequenceNode list && depth < DEEPEST_LIST) {
      return Cons.list(list.getValue().stream().map(element -> term(element, depth + 1)).toList());
    }
    if (!(node instanceof ScalarNode scalar)) {
      throw fault(node, "a value is a number, true, false, null or a list");
    }
    String text = scalar.getValue();
    if (scalar.getTag().equals(Tag.BOOL)) {
      return Atom.of(List.of("true", "yes", "on").contains(text.toLowerCase(Locale.ROOT)));
    }
    if (scalar.isPlain() && NUMBER.matcher(text).matches() && !text.matches("[-+]?0\\d+")) {
      return Numeric.of(new BigDecimal(text.replace("_", "")));
    }
    if (scalar.isPlain() && text.equalsIgnoreCase(".inf")) {
      return Atom.INF;
    }
    if (scalar.getTag().equals(Tag.INT) || scalar.getTag().equals(Tag.FLOAT) || depth == 0) {
      throw new LoadError(
          position(node),
          (scalar.isPlain() ? text : "the text " + text) + " is not a plain decimal number",
          "a value is a number such as 1234.5, true, false, null or a list");
    }
    return Atom.of(text);
  }
}
