package dev.aevum.compiler.diagnostic;

import java.util.List;

/** A comment that allows warnings in the clause or directive between two offsets of a file. */
public record Silence(Warning kind, List<String> subjects, SourceFile file, int from, int to) {
  /** What starts a comment that speaks to the compiler. */
  public static final String MARK = "aevum:";

  /** Whether it allows a warning that stands in its clause: one with all its subjects, in order. */
  boolean allows(Concern concern) {
    int matched = 0;
    for (String subject : concern.subjects()) {
      if (matched < subjects.size() && subjects.get(matched).equals(subject)) {
        matched++;
      }
    }
    return concern.kind() == kind && matched == subjects.size();
  }
}
