package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term as it was read, with its variable names and places. Offsets count UTF-16 units. */
public final class ReadTerm {
  private final Term term;
  private final int offset;
  private final @Nullable ClauseVariables variables;
  private final Layout layout;

  ReadTerm(Term term, int offset, @Nullable ClauseVariables variables, Layout layout) {
    this.term = term;
    this.offset = offset;
    this.variables = variables;
    this.layout = layout;
  }

  public Term term() {
    return term;
  }

  /** The variables other than {@code _}, by name, in order of first occurrence. */
  public Map<String, Var> variables() {
    return variables == null ? Map.of() : variables.named();
  }

  /** Those of {@link #variables} that occur once, also if their names start with an underscore. */
  public Map<String, Var> singletons() {
    return variables == null ? Map.of() : variables.singletons();
  }

  /** Where the first token starts. */
  public int offset() {
    return offset;
  }

  /** Where a variable first occurs; {@link #offset} for one that was not read here. */
  public int offsetOfVariable(Var variable) {
    return variables == null ? offset : variables.firstOffset(variable, offset);
  }

  /**
   * Where an argument, counted from 0, starts; {@link #offset} if the compound was not read here.
   */
  public int offsetOfArgument(Compound compound, int index) {
    int found = layout.offsetOfArgument(compound, index);
    return found == Layout.ABSENT ? offset : found;
  }

  /** Whether a compound was read here as {@code name(Arguments)}, not as an operator or a list. */
  public boolean isFunctional(Compound compound) {
    return layout.isFunctional(compound);
  }
}
