package dev.aevum.compiler.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what the passes find, so that one run reports all of it. */
public final class Diagnostics {
  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private boolean errors;

  public void error(@Nullable Position position, String message) {
    error(position, message, null);
  }

  public void error(@Nullable Position position, String message, @Nullable String hint) {
    errors = true;
    found.add(new Diagnostic(Diagnostic.Severity.ERROR, position, message, hint));
  }

  public void warning(@Nullable Position position, String message, @Nullable String hint) {
    found.add(new Diagnostic(Diagnostic.Severity.WARNING, position, message, hint));
  }

  /** Forgets what was found, for a pass that starts again. */
  public void clear() {
    found.clear();
    errors = false;
  }

  public boolean hasErrors() {
    return errors;
  }

  /** Everything found, in the order of finding. */
  public List<Diagnostic> all() {
    return List.copyOf(found);
  }
}
