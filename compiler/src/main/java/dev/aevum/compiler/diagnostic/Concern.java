package dev.aevum.compiler.diagnostic;

import java.util.List;
import java.util.StringJoiner;

/**
 * What a warning is about, as a comment that silences it would say.
 *
 * @param subjects the key and the date that tell it from others of its kind
 * @param directives where a comment silences it, beside its own place
 */
public record Concern(Warning kind, List<String> subjects, List<Position> directives) {
  public static Concern of(Warning kind) {
    return new Concern(kind, List.of(), List.of());
  }

  /** For a warning that stands in a table, which holds no comments. */
  public static Concern of(Warning kind, Position directive) {
    return new Concern(kind, List.of(), List.of(directive));
  }

  /** The comment that silences this warning. */
  public String comment() {
    StringJoiner comment = new StringJoiner(", ", "% " + Silence.MARK + " allow(", ")");
    comment.add(kind.label());
    subjects.forEach(comment::add);
    return comment.toString();
  }
}
