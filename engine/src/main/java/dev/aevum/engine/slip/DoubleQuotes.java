package dev.aevum.engine.slip;

import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Recognises a time in double quotes, which make a list of it. */
public final class DoubleQuotes {
  private static final int LONGEST_TIME = 40;

  private DoubleQuotes() {}

  /** The slip of any short text in double quotes that stands where a time must. */
  public static @Nullable Slip inTime(Phrase phrase) {
    String text = phrase.source().startsWith("\"", phrase.offset()) ? text(phrase.term()) : null;
    return text != null && phrase.source().startsWith(text, phrase.offset() + 1)
        ? new Slip(
            Slip.Kind.DATE_QUOTES,
            phrase.offset(),
            '"' + text + "\" is a list of characters, not a time",
            "use single quotes: '" + text + "'")
        : null;
  }

  /** The slip of a text in double quotes that spells a time, wherever it stands. */
  static @Nullable Slip inData(Phrase phrase) {
    Slip slip = inTime(phrase);
    return slip != null && spellsTime(phrase.term()) ? slip : null;
  }

  /** Whether a term is a list of characters that spell a time, and more than a year. */
  static boolean spellsTime(Term term) {
    String text = text(term);
    try {
      Moment moment = text == null ? null : Moment.read(Atom.of(text));
      return moment != null && moment.grain != Grain.YEAR;
    } catch (PrologError impossible) {
      return false;
    }
  }

  /** What a short list of printable codes or characters spells. */
  private static @Nullable String text(Term list) {
    StringBuilder text = new StringBuilder();
    Term rest = list;
    for (; rest instanceof Cons cell && text.length() < LONGEST_TIME; rest = cell.arg(1)) {
      if (cell.arg(0) instanceof Int code && ' ' <= code.value && code.value <= '~') {
        text.append((char) code.value);
      } else if (cell.arg(0) instanceof Atom character && character.name.length() == 1) {
        text.append(character.name);
      } else {
        return null;
      }
    }
    return rest == Atom.NIL && !text.isEmpty() ? text.toString() : null;
  }
}
