package dev.aevum.stdlib.atoms;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.PURE;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins atoms and splits them. */
public final class Concatenation {
  private Concatenation() {}

  @Builtin(
      value = "atom_concat",
      properties = {ISO, PURE})
  public static @Nullable Frame atomConcat(Machine m, Term left, Term right, Term whole) {
    if (whole instanceof Var) {
      if (left instanceof Var || right instanceof Var) {
        throw Errors.instantiation();
      }
      String joined = AtomArgument.text(m, left).concat(AtomArgument.text(m, right));
      return Frame.of(m.unify(whole, Atom.of(joined)));
    }
    String prefix = left instanceof Var ? null : AtomArgument.text(m, left);
    String suffix = right instanceof Var ? null : AtomArgument.text(m, right);
    String text = AtomArgument.text(m, whole);
    if (prefix != null && suffix != null) {
      return Frame.of(
          text.length() == prefix.length() + suffix.length()
              && text.startsWith(prefix)
              && text.endsWith(suffix));
    }
    if (prefix != null) {
      return Frame.of(
          text.startsWith(prefix) && m.unify(right, Atom.of(text.substring(prefix.length()))));
    }
    if (suffix != null) {
      return Frame.of(
          text.endsWith(suffix)
              && m.unify(left, Atom.of(text.substring(0, text.length() - suffix.length()))));
    }
    return Solutions.start(new Splits(text, left, right), m);
  }

  private static final class Splits extends Solutions {
    private final String text;
    private final Term left;
    private final Term right;
    private int offset;

    Splits(String text, Term left, Term right) {
      this.text = text;
      this.left = left;
      this.right = right;
    }

    @Override
    protected boolean hasNext() {
      return offset <= text.length();
    }

    @Override
    protected boolean tryNext(Machine m) {
      int split = offset;
      offset += split < text.length() ? Character.charCount(text.codePointAt(split)) : 1;
      return m.unify(left, Atom.of(text.substring(0, split)))
          && m.unify(right, Atom.of(text.substring(split)));
    }
  }

  @Builtin(value = "atomic_list_concat", properties = PURE)
  public static boolean join(Machine m, Term parts, Term whole) {
    return joinOrSplit(m, parts, Atom.of(""), whole);
  }

  @Builtin(value = "atomic_list_concat", properties = PURE)
  public static boolean joinOrSplit(Machine m, Term parts, Term separator, Term whole) {
    String between = text(m, separator);
    Arguments.partialList(parts);
    StringBuilder joined = new StringBuilder();
    Term rest = parts;
    for (; rest instanceof Cons cell && !(cell.arg(0) instanceof Var); rest = cell.arg(1)) {
      joined.append(rest == parts ? "" : between).append(text(m, cell.arg(0)));
      if (joined.length() >= Meter.BATCH) {
        Meter.charge(1, joined.length());
      }
    }
    if (rest == Atom.NIL) {
      return unifyText(m, whole, joined.toString());
    }
    if (between.isEmpty()) {
      throw Errors.instantiation();
    }
    return m.unify(parts, split(m, text(m, whole), between));
  }

  private static Term split(Machine m, String text, String separator) {
    List<Term> parts = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      m.tick();
      parts.add(Atom.of(text.substring(start, end)));
      start = end + separator.length();
    }
    parts.add(Atom.of(text.substring(start)));
    return Cons.list(parts);
  }

  private static boolean unifyText(Machine m, Term term, String text) {
    return term instanceof Var ? m.unify(term, Atom.of(text)) : text(m, term).equals(text);
  }

  /** An atomic term as {@code write/1} prints it. */
  static String text(Machine m, Term atomic) {
    if (atomic instanceof Atom || atomic instanceof Int) {
      return atomic.toString();
    }
    if (!atomic.isAtomic()) {
      throw Errors.expected("atomic", atomic);
    }
    return TermWriter.writeq(atomic, Syntax.of(m));
  }
}
