package dev.aevum.engine.database;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Says where the {@code null} in an error can have come from. The atom does not know, so this names
 * the places that lack a value: the caller's inputs and facts, and the cells of tables.
 */
public final class MissingValues {
  private static final Atom NULL = Atom.of("null");
  private static final String EMPTY_CELLS = "empty_cells";
  private static final int MOST_NAMED = 5;
  private static final WriteOptions BRIEF = WriteOptions.WRITEQ.withMaxDepth(8).withSpacing(true);

  private MissingValues() {}

  /** What an image declares of a column that is empty in some lines of its table. */
  public static Term declaration(String file, String column, int[] lines) {
    List<Term> first = Arrays.stream(lines).limit(MOST_NAMED).<Term>mapToObj(Int::of).toList();
    return Compound.of(
        EMPTY_CELLS, Atom.of(file), Atom.of(column), Cons.list(first), Int.of(lines.length));
  }

  /**
   * The lines to add to the report of an error, each after a line feed. There are none unless it is
   * about {@code null}.
   *
   * @param inputs the values that the query was given, by name
   */
  public static String hints(Machine m, PrologError error, Map<String, Term> inputs) {
    if (!isAboutNull(error.ball())) {
      return "";
    }
    List<String> sources = new ArrayList<>();
    inputs.forEach(
        (name, value) -> {
          if (holdsNull(value)) {
            sources.add("the input " + name);
          }
        });
    for (Term fact : new InputFacts(m).held()) {
      if (holdsNull(fact)) {
        sources.add("the supplied fact " + TermWriter.write(fact, Syntax.of(m), BRIEF));
      }
    }
    Program.of(m).image().declarations(EMPTY_CELLS).forEach(cells -> sources.add(cells(cells)));
    return "\n  hint: null is a missing value"
        + (sources.isEmpty() ? "" : "; it can have come from ")
        + some(sources, sources.size(), ", or ")
        + "\n  hint: fill the value in, or have the rule test for it, as in"
        + " ( X == null -> Y = 0 ; Y = X )";
  }

  private static boolean isAboutNull(Term ball) {
    if (!(ball instanceof Compound error
        && error.has(Errors.ERROR)
        && error.arg(0) instanceof Compound formal
        && (formal.has(Functor.of("type_error", 2))
            || formal.has(Functor.of("domain_error", 2))))) {
      return false;
    }
    Term culprit = formal.arg(1);
    return culprit == NULL || StandardOrder.identical(culprit, NULL.functor(0).indicator());
  }

  private static boolean holdsNull(Term value) {
    Subterms walk = new Subterms(value);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part == NULL) {
        return true;
      }
    }
    return false;
  }

  private static String cells(Term declaration) {
    Compound fields = (Compound) declaration;
    long count = ((Int) fields.arg(3)).value;
    List<String> lines = Cons.elements(fields.arg(2)).stream().map(Term::toString).toList();
    return "column '%s' of %s (%s %s)"
        .formatted(
            ((Atom) fields.arg(1)).name,
            ((Atom) fields.arg(0)).name,
            count == 1 ? "line" : "lines",
            some(lines, count, ", "));
  }

  /** The first few of so many items, and the number of the rest. */
  private static String some(List<String> items, long count, String separator) {
    String first = String.join(separator, items.subList(0, Math.min(MOST_NAMED, items.size())));
    return count > MOST_NAMED ? first + " and " + (count - MOST_NAMED) + " more" : first;
  }
}
