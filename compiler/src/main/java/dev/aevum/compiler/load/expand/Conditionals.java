package dev.aevum.compiler.load.expand;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows the {@code if}, {@code elif}, {@code else} and {@code endif} of one file. */
public final class Conditionals {
  private enum Branch {
    TAKEN,
    SEEKING,
    DONE
  }

  private record Section(Position start, Branch branch, boolean hadElse) {}

  private final Deque<Section> open = new ArrayDeque<>();
  private final java.util.function.Predicate<Written> holds;
  private final Diagnostics diagnostics;

  public Conditionals(java.util.function.Predicate<Written> holds, Diagnostics diagnostics) {
    this.holds = holds;
    this.diagnostics = diagnostics;
  }

  /** Whether the terms that come now are left out. */
  public boolean isSkipping() {
    return !open.isEmpty() && open.getFirst().branch() != Branch.TAKEN;
  }

  /** Obeys a directive if it is one of the four, and says whether it was. */
  public boolean obey(Written directive) {
    switch (directive.term().isCallable() ? Functor.of(directive.term()).toString() : "") {
      case "if/1" ->
          open.push(
              new Section(
                  directive.position(),
                  isSkipping() ? Branch.DONE : choose(directive.arg(0)),
                  false));
      case "elif/1" -> next(directive, directive.arg(0));
      case "else/0" -> next(directive, null);
      case "endif/0" -> close(directive);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void next(Written directive, @Nullable Written condition) {
    Section section = close(directive);
    Branch branch = Branch.DONE;
    if (section.hadElse()) {
      diagnostics.error(directive.position(), "this if has had its else already");
    } else if (section.branch() == Branch.SEEKING) {
      branch = condition == null ? Branch.TAKEN : choose(condition);
    }
    open.push(new Section(section.start(), branch, section.hadElse() || condition == null));
  }

  private Branch choose(Written condition) {
    try {
      return holds.test(condition) ? Branch.TAKEN : Branch.SEEKING;
    } catch (LoadError e) {
      e.report(diagnostics);
      return Branch.DONE;
    }
  }

  private Section close(Written directive) {
    if (open.isEmpty()) {
      throw new LoadError(
          directive, Functor.of(directive.term()).name.name + " has no if before it", null);
    }
    return open.pop();
  }

  public void endFile() {
    open.forEach(section -> diagnostics.error(section.start(), "this if has no endif in its file"));
  }
}
