package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** Says in one sentence what an error ball means. */
public final class ErrorText {
  private static final WriteOptions BRIEF = WriteOptions.WRITEQ.withMaxDepth(12).withSpacing(true);

  private final Syntax syntax;

  private ErrorText(Syntax syntax) {
    this.syntax = syntax;
  }

  /** The cause that an error names, or else a description of the error. */
  public static String cause(PrologError error) {
    return error.ball() instanceof Compound ball
            && ball.functor == Errors.ERROR
            && ball.arg(1) instanceof Compound context
            && context.functor == Errors.CONTEXT
            && context.arg(1) instanceof Atom cause
        ? cause.name
        : describe(error.ball(), Syntax.standard());
  }

  /** The sentence starts in lower case and has no full stop, so that it can follow "error: ". */
  public static String describe(Term ball, Syntax syntax) {
    ErrorText text = new ErrorText(syntax);
    if (ball.deref() instanceof Compound error && error.functor == Errors.ERROR) {
      return isSaidByItsCause(error)
          ? text.plain(((Compound) error.arg(1)).arg(1))
          : text.formal(error.arg(0)) + text.context(error.arg(1));
    }
    return "uncaught exception: " + text.shown(ball);
  }

  /** The errors of inputs and values carry a whole sentence, in their author's words. */
  private static boolean isSaidByItsCause(Compound error) {
    Term formal = error.arg(0);
    return error.arg(1).has(Errors.CONTEXT)
        && ((Compound) error.arg(1)).arg(1) instanceof Atom
        && (formal.has(Functor.of("input_error", 1))
            || formal.has(Functor.of("conflict", 3))
            || (formal.has(Functor.of("existence_error", 2))
                && ((Compound) formal).arg(0) == Atom.of("value")));
  }

  private String formal(Term formal) {
    if (!(formal instanceof Compound error)) {
      return formal == Atom.of("instantiation_error")
          ? "instantiation error: a variable is unbound where a value is needed"
          : words(formal);
    }
    Term first = error.arg(0);
    Term last = error.arg(error.functor.arity - 1);
    return switch (error.functor.toString()) {
      case "type_error/2" -> "type error: " + mismatch(first, last);
      case "domain_error/2" -> "domain error: " + mismatch(first, last);
      case "uninstantiation_error/1" -> "expected an unbound variable, but found " + shown(first);
      case "existence_error/2" -> missing(words(first), last);
      case "permission_error/3" -> refusal(words(first), words(error.arg(1)), last);
      case "representation_error/1" -> "representation error: " + limit(words(first));
      case "evaluation_error/1" -> "arithmetic error: " + fault(words(first));
      case "resource_error/1" -> "resource error: ran out of " + words(first);
      case "syntax_error/1" -> "syntax error: " + words(first);
      case "store_error/1" -> "store error: " + words(first);
      case "format/1" -> "format error: " + words(first);
      case "io_error/2" -> "cannot " + words(first) + " " + shown(last);
      default -> shown(formal);
    };
  }

  private String mismatch(Term expected, Term found) {
    String kind = words(expected);
    String noun =
        switch (kind) {
          case "evaluable" -> "an arithmetic function";
          case "callable" -> "a callable term";
          case "atomic", "compound" -> article(kind) + " term";
          case "not less than zero" -> "a number that is not negative";
          case "source sink" -> "a file name";
          default -> article(kind);
        };
    return "expected " + noun + ", but found " + shown(found);
  }

  private static String article(String noun) {
    boolean vowel =
        !noun.isEmpty() && "aeiou".indexOf(noun.charAt(0)) >= 0 && !noun.startsWith("uni");
    return (vowel ? "an " : "a ") + noun;
  }

  private String missing(String kind, Term culprit) {
    return switch (kind) {
      case "procedure" -> "unknown procedure " + shown(culprit);
      case "source sink" -> "the file " + shown(culprit) + " does not exist";
      default -> "the " + kind + " " + shown(culprit) + " does not exist";
    };
  }

  private String refusal(String action, String kind, Term culprit) {
    if (kind.equals("past end of stream")) {
      return "cannot read past the end of " + shown(culprit);
    }
    String verb =
        action.equals("input") ? "read from" : action.equals("output") ? "write to" : action;
    return "no permission to "
        + verb
        + (kind.equals("source sink") ? "" : " the " + kind)
        + " "
        + shown(culprit);
  }

  private static String limit(String limit) {
    if (limit.equals("acyclic term")) {
      return "the term is cyclic";
    }
    return limit.startsWith("max ") || limit.startsWith("min ")
        ? "a value is beyond the " + limit
        : "a value is not a valid " + limit;
  }

  private static String fault(String fault) {
    return switch (fault) {
      case "zero divisor" -> "division by zero";
      case "undefined" -> "the result is undefined";
      default -> fault;
    };
  }

  private String context(Term context) {
    if (!(context instanceof Compound parts) || parts.functor != Errors.CONTEXT) {
      return context instanceof Var ? "" : " (" + plain(context) + ")";
    }
    return (parts.arg(0) instanceof Var ? "" : " in " + shown(parts.arg(0)))
        + (parts.arg(1) instanceof Var ? "" : " (" + plain(parts.arg(1)) + ")");
  }

  /** An identifier as words; an atom that already is a sentence stays as it is. */
  private String words(Term term) {
    String text = plain(term);
    return term instanceof Atom && !text.contains(" ") ? text.replace('_', ' ') : text;
  }

  private String plain(Term term) {
    return term instanceof Atom atom ? atom.name : shown(term);
  }

  private String shown(Term term) {
    return TermWriter.write(term, syntax, BRIEF);
  }
}
