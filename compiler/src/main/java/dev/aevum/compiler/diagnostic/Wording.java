package dev.aevum.compiler.diagnostic;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.HashMap;
import java.util.Map;

/** How messages name terms, predicates and places. */
public final class Wording {
  private static final int LONGEST_TERM = 60;

  private Wording() {}

  public static String term(Term term) {
    return term(term, Map.of());
  }

  /** A term as {@code writeq} prints it, cut short if it is long. */
  public static String term(Term term, Map<String, Var> variables) {
    Map<Var, String> names = new HashMap<>();
    Subterms.variables(term).forEach(variable -> names.put(variable, "_"));
    variables.forEach((name, variable) -> names.put(variable, name));
    WriteOptions options = WriteOptions.WRITEQ.withSpacing(true).withVariableNames(names);
    String text = TermWriter.write(term, Standard.SYNTAX, options);
    return text.codePointCount(0, text.length()) <= LONGEST_TERM
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TERM)) + "...";
  }

  /** A ground term in full, as an argument, with its fractions as decimals. */
  public static String value(Term term) {
    return TermWriter.write(
        term, Exact.SYNTAX, WriteOptions.WRITEQ.withSpacing(true).withPriority(999));
  }

  /** The syntax that reads what {@link #value} writes. */
  public static Syntax exactSyntax() {
    return Exact.SYNTAX;
  }

  /** Made once, since a traced program words every test in it. */
  private static final class Standard {
    static final Syntax SYNTAX = Syntax.standard();
  }

  /** Few programs need this, so it is made late. */
  private static final class Exact {
    static final Syntax SYNTAX = Syntax.standard().copy();

    static {
      SYNTAX.setFlag(Atom.of("decimals"), Atom.of("exact"));
    }
  }

  /** {@code name/arity}, as it would be written in a declaration. */
  public static String indicator(Functor functor) {
    return term(Functor.SLASH.apply(functor.name, Int.of(functor.arity)));
  }

  /** Another place, as seen from here: its line, and its file if that differs. */
  public static String place(Position other, Position here) {
    return other.file() == here.file()
        ? "line " + other.line()
        : other.file().name() + ":" + other.line();
  }

  /** The cause that an error names, or else a description of the error. */
  public static String cause(PrologError error) {
    return ErrorText.cause(error);
  }
}
