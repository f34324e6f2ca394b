package dev.aevum.stdlib.format;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.stdlib.io.TermOutput;
import dev.aevum.stdlib.terms.Arguments;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;

/** Carries out the directives of one format. */
final class Formatter {
  private static final int DEFAULT_PRECISION = 6;
  private static final int DEFAULT_COLUMN_WIDTH = 8;

  private final Machine m;
  private final Template template;
  private final ColumnStops out;
  private final Closure caller;

  /** The caller gives the context and time for the goals of {@code ~@}. */
  Formatter(Machine m, Template template, long column, Closure caller) {
    this.m = m;
    this.template = template;
    this.caller = caller;
    out = new ColumnStops(column);
  }

  /** The whole text. So after an error, none of it has been written. */
  String run() {
    while (template.hasMore()) {
      m.tick();
      int character = template.next();
      if (character == '~') {
        int count = template.numericArgument();
        // Padding, repetition and digits all make about as many characters as the argument says.
        Meter.allocate(count, 4);
        boolean grouped = template.skip(':');
        directive(template.next(), count, grouped);
      } else {
        out.append(character);
      }
    }
    template.checkAllUsed();
    return out.toString();
  }

  private void directive(int letter, int count, boolean grouped) {
    switch (letter) {
      case 'w' -> write(template.argument(), WriteOptions.WRITE);
      case 'q', 'p' -> write(template.argument(), WriteOptions.WRITEQ);
      case 'k' -> write(template.argument(), WriteOptions.CANONICAL);
      case 'W' -> out.append(TermOutput.text(m, template.argument(), template.argument()));
      case 'a' -> atomic(template.argument());
      case 's' -> out.append(TextTerms.text(template.argument()));
      case 'c' -> repeat(code(template.argument()), or(count, 1));
      case 'd', 'D' ->
          out.append(NumberFormats.scaled(integer(), or(count, 0), grouped || letter == 'D'));
      case 'I' -> out.append(NumberFormats.grouped(integer().toString(), or(count, 3), '_'));
      case 'r' -> out.append(inRadix(count));
      case 'R' -> out.append(inRadix(count).toUpperCase(Locale.ROOT));
      case 'e', 'f', 'g', 'h', 'H' -> out.append(decimal(letter, count, grouped));
      case 'i' -> template.argument();
      case '@' -> out.append(printedBy(template.argument()));
      case '~' -> out.append('~');
      case 'n' -> repeat('\n', or(count, 1));
      case 'N' -> repeat('\n', out.column() == 0 ? 0 : 1);
      case 't' -> out.fillHere(code(Int.of(or(count, ' '))));
      case '|' -> out.stop(count == Template.NONE ? out.column() : count);
      case '+' -> out.stop(out.previousStop() + or(count, DEFAULT_COLUMN_WIDTH));
      default -> throw Template.fault("unknown directive ~" + Character.toString(letter));
    }
  }

  private static int or(int count, int otherwise) {
    return count == Template.NONE ? otherwise : count;
  }

  private void write(Term term, WriteOptions options) {
    out.append(TermWriter.write(term, Syntax.of(m), options));
  }

  private void atomic(Term term) {
    if (term instanceof Cons) {
      out.append(TextTerms.text(term));
    } else if (term.isAtomic()) {
      write(term, WriteOptions.WRITE);
    } else {
      throw Errors.expected("atomic", term);
    }
  }

  private void repeat(int character, int times) {
    out.append(Character.toString(character).repeat(times));
  }

  private static int code(Term term) {
    Arguments.integer(term);
    return TextTerms.checkCode(term);
  }

  private BigInteger integer() {
    Term argument = template.argument();
    Arguments.integer(argument);
    return ((Numeric) argument).numerator();
  }

  private String inRadix(int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Template.fault("~r and ~R need a radix from 2 to 36, as in ~16r");
    }
    return integer().toString(radix);
  }

  private String decimal(int letter, int count, boolean grouped) {
    Term value = Arithmetic.evaluate(m, template.argument());
    if (!(value instanceof Numeric number)) {
      throw Errors.type("number", value);
    }
    if (number instanceof Real real && !Double.isFinite(real.value)) {
      return Double.isNaN(real.value) ? "nan" : real.value > 0 ? "inf" : "-inf";
    }
    int precision = or(count, DEFAULT_PRECISION);
    return switch (letter) {
      case 'f' ->
          NumberFormats.grouped(NumberFormats.fixed(number, precision), grouped ? 3 : 0, ',');
      case 'e' -> NumberFormats.exponential(number, precision);
      case 'g' -> NumberFormats.general(number, precision);
      default -> {
        if (Double.isInfinite(number.toDouble())) {
          throw Errors.evaluation("float_overflow");
        }
        yield NumberFormats.shortest(number.toDouble(), or(count, 3))
            .replace('e', letter == 'H' ? 'E' : 'e');
      }
    };
  }

  private String printedBy(Term goal) {
    Term ignoringFailure = Functor.SEMICOLON.apply(Functor.CALL.apply(goal), Atom.TRUE);
    Closure closure =
        new Closure(ignoringFailure, caller.context(), caller.calling(), caller.time());
    return Objects.requireNonNull(Capture.outputOf(m, closure));
  }
}
