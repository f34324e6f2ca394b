package dev.aevum.compiler.diagnostic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects what the passes find, so that one run reports all of it. */
public final class Diagnostics {
  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private final Map<SourceFile, NavigableMap<Integer, List<Silence>>> silences = new HashMap<>();
  private final boolean thorough;
  private boolean errors;

  public Diagnostics() {
    this(false);
  }

  private Diagnostics(boolean thorough) {
    this.thorough = thorough;
  }

  /** For a run that also looks into the rows of tables, whose text must then be kept. */
  public static Diagnostics thorough() {
    return new Diagnostics(true);
  }

  public boolean isThorough() {
    return thorough;
  }

  public void error(@Nullable Position position, String message) {
    error(position, message, null);
  }

  public void error(@Nullable Position position, String message, @Nullable String hint) {
    errors = true;
    found.add(new Diagnostic(Diagnostic.Severity.ERROR, position, message, hint, null));
  }

  public void warning(Warning kind, Position position, String message, @Nullable String hint) {
    warning(Concern.of(kind), position, message, hint);
  }

  public void warning(Concern concern, Position position, String message, @Nullable String hint) {
    found.add(new Diagnostic(Diagnostic.Severity.WARNING, position, message, hint, concern));
  }

  /** Drops the warnings that a comment allows, whether they are found before or after it. */
  public void silence(Silence silence) {
    silences
        .computeIfAbsent(silence.file(), unused -> new TreeMap<>())
        .computeIfAbsent(silence.from(), unused -> new ArrayList<>())
        .add(silence);
  }

  public boolean isSilenced(Concern concern, Position position) {
    return isSilencedAt(concern, position)
        || concern.directives().stream().anyMatch(place -> isSilencedAt(concern, place));
  }

  private boolean isSilencedAt(Concern concern, Position place) {
    NavigableMap<Integer, List<Silence>> inFile = silences.get(place.file());
    Map.Entry<Integer, List<Silence>> nearest =
        inFile == null ? null : inFile.floorEntry(place.offset());
    return nearest != null
        && nearest.getValue().stream()
            .anyMatch(silence -> place.offset() < silence.to() && silence.allows(concern));
  }

  /** Forgets what was found, for a pass that starts again. */
  public void clear() {
    found.clear();
    silences.clear();
    errors = false;
  }

  public boolean hasErrors() {
    return errors;
  }

  /** Everything found and not silenced, in the order of finding. */
  public List<Diagnostic> all() {
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic each : found) {
      if (each.concern() == null
          || each.position() == null
          || !isSilenced(each.concern(), each.position())) {
        shown.add(each);
      }
    }
    return List.copyOf(shown);
  }
}
