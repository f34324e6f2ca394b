package dev.aevum.stdlib.atoms;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;

/** The solutions of {@code sub_atom/5}, by start and then by length. */
public final class SubAtoms extends Solutions {
  private static final long UNBOUND = Arguments.UNBOUND;

  private final String text;

  /** The length of the text in code points. */
  private final int size;

  private final Term before;
  private final Term length;
  private final Term after;
  private final Term sub;
  private final long fixedLength;
  private final long fixedAfter;
  private final int lastStart;

  /** The next solution, in code points, and where it starts in the string. */
  private int start;

  private int count;
  private int offset;

  private SubAtoms(String text, Term before, Term length, Term after, Term sub) {
    this.text = text;
    this.size = text.codePointCount(0, text.length());
    this.before = before;
    this.length = length;
    this.after = after;
    this.sub = sub;
    String wanted = sub instanceof Var ? null : Arguments.atom(sub).name;
    long fixedBefore = bound(before);
    long givenLength = bound(length);
    fixedLength = wanted == null ? givenLength : wanted.codePointCount(0, wanted.length());
    fixedAfter = bound(after);
    long room = size - Math.max(fixedLength, 0) - Math.max(fixedAfter, 0);
    if (fixedBefore == UNBOUND && fixedLength != UNBOUND && fixedAfter != UNBOUND) {
      fixedBefore = Math.max(room, 0);
    }
    lastStart = (int) (fixedBefore == UNBOUND ? room : Math.min(room, fixedBefore));
    start = (int) Math.max(fixedBefore, 0);
    if (hasNext()) {
      offset = skip(0, start);
      settle();
    }
  }

  @Builtin(
      value = "sub_atom",
      properties = {ISO, TAKES_TEXT})
  public static Solutions subAtom(
      Machine m, Term atom, Term before, Term length, Term after, Term sub) {
    String text = AtomArgument.text(m, atom);
    Term part =
        sub instanceof Var || sub instanceof Atom ? sub : Atom.of(AtomArgument.text(m, sub));
    return new SubAtoms(text, before, length, after, part);
  }

  /** A count beyond the text fits nowhere, however large it is. */
  private long bound(Term term) {
    return Math.min(Arguments.optionalCount(term), size + 1L);
  }

  @Override
  protected boolean hasNext() {
    return start <= lastStart;
  }

  @Override
  protected boolean tryNext(Machine m) {
    boolean unified =
        m.unify(before, Int.of(start))
            && m.unify(length, Int.of(count))
            && m.unify(after, Int.of(size - start - count))
            && (sub instanceof Atom
                || m.unify(sub, Atom.of(text.substring(offset, skip(offset, count)))));
    if (fixedLength == UNBOUND && fixedAfter == UNBOUND && start + count < size) {
      count++;
    } else if (++start <= lastStart) {
      offset = skip(offset, 1);
      settle();
    }
    return unified;
  }

  /** Moves to the first solution at or after the current start. */
  private void settle() {
    if (sub instanceof Atom wanted && !text.startsWith(wanted.name, offset)) {
      int found = start == lastStart ? -1 : text.indexOf(wanted.name, offset);
      start = found < 0 ? lastStart + 1 : start + text.codePointCount(offset, found);
      offset = found;
    }
    if (fixedLength != UNBOUND) {
      count = (int) fixedLength;
    } else {
      count = fixedAfter == UNBOUND ? 0 : (int) (size - start - fixedAfter);
    }
  }

  private int skip(int from, int codePoints) {
    return size == text.length() ? from + codePoints : text.offsetByCodePoints(from, codePoints);
  }
}
