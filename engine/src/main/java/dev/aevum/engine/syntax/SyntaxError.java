package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Text that is not a term. To a program it is {@code error(syntax_error(Description), _)}. */
public final class SyntaxError extends PrologError {
  private final int offset;
  private final String description;
  private final @Nullable String hint;

  SyntaxError(int offset, String description) {
    this(offset, description, null);
  }

  SyntaxError(int offset, String description, @Nullable String hint) {
    super(ballFor(description, hint));
    this.offset = offset;
    this.description = description;
    this.hint = hint;
  }

  private static Term ballFor(String description, @Nullable String cause) {
    return cause == null
        ? Errors.syntax(description).ball()
        : Errors.of(Compound.of("syntax_error", Atom.of(description)), cause).ball();
  }

  /** Where the fault is, in UTF-16 units from the start of the text. */
  public int offset() {
    return offset;
  }

  public String description() {
    return description;
  }

  /** What would probably mend it. */
  public @Nullable String hint() {
    return hint;
  }

  /** The same error for a program, with the words for its place in the context. */
  public PrologError at(String place) {
    return new PrologError(ballFor(description, hint == null ? place : place + "; " + hint));
  }

  @Override
  public String getMessage() {
    return description;
  }
}
