package dev.aevum.stdlib.format;

import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.stdlib.terms.Arguments;
import java.util.Iterator;
import java.util.List;

/** The text of a format, read one character or directive at a time. */
final class Template {
  /** The numeric argument of a directive that has none. */
  static final int NONE = -1;

  /** The largest numeric argument: a count, column or precision. */
  private static final int LARGEST = 1 << 24;

  private final String text;
  private final Iterator<Term> arguments;
  private int offset;

  /** Arguments that are not a list are one argument. */
  Template(Term format, Term arguments) {
    text = TextTerms.text(format);
    this.arguments =
        (Cons.end(arguments) == Atom.NIL ? Cons.elements(arguments) : List.of(arguments))
            .iterator();
  }

  static PrologError fault(String description) {
    return Errors.of(Compound.of("format", Atom.of(description)));
  }

  boolean hasMore() {
    return offset < text.length();
  }

  int next() {
    if (!hasMore()) {
      throw fault("the format ends in the middle of a directive");
    }
    int character = text.codePointAt(offset);
    offset += Character.charCount(character);
    return character;
  }

  boolean skip(char expected) {
    boolean found = hasMore() && text.charAt(offset) == expected;
    offset += found ? 1 : 0;
    return found;
  }

  /** Reads what stands between a tilde and its letter: digits, a star or a quoted character. */
  int numericArgument() {
    if (skip('`')) {
      return next();
    }
    long value = skip('*') ? Arguments.count(argument()) : digits();
    if (value > LARGEST) {
      throw fault("the numeric argument of a directive is at most " + LARGEST);
    }
    return (int) value;
  }

  private long digits() {
    long value = NONE;
    while (value <= LARGEST
        && hasMore()
        && text.charAt(offset) >= '0'
        && text.charAt(offset) <= '9') {
      value = 10 * Math.max(value, 0) + (next() - '0');
    }
    return value;
  }

  Term argument() {
    if (!arguments.hasNext()) {
      throw fault("too few arguments");
    }
    return arguments.next().deref();
  }

  void checkAllUsed() {
    if (arguments.hasNext()) {
      throw fault("too many arguments");
    }
  }
}
