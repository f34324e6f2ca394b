package dev.aevum.engine.slip;

import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.slip.Figures.Place;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds dates that lack their single quotes, and periods that are written backwards. It looks at
 * data as it does at goals, since a goal may be passed on and a fact asserted.
 */
public final class DateSlips {
  private final Timeline timeline;
  private final List<Slip> found = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  private record Pending(Phrase phrase, Place place) {}

  private DateSlips(Timeline timeline) {
    this.timeline = timeline;
  }

  /** The slips in a head or a goal, from the left. */
  public static List<Slip> inTerm(Phrase term, Timeline timeline) {
    return new DateSlips(timeline).walk(term, Place.DATA);
  }

  /** The slips in the point or the period of an annotation, from the left. */
  public static List<Slip> inTime(Phrase time, Timeline timeline) {
    return new DateSlips(timeline).walk(time, Place.TIME);
  }

  /** Whether data may hold a slip, so that it is worth keeping where its parts were written. */
  public static boolean mayBeIn(Term data) {
    Subterms walk = new Subterms(data);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Compound parent) {
        boolean figures = parent.functor == Functor.MINUS || parent.functor == Functor.SLASH;
        for (int i = 0; i < parent.functor.arity; i++) {
          Term part = parent.arg(i);
          if (part instanceof Int number
              ? figures && Figures.isYear(number.value)
              : part instanceof Cons && !isTail(parent, i) && DoubleQuotes.spellsTime(part)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isTail(Compound parent, int index) {
    return parent instanceof Cons && index == 1;
  }

  private List<Slip> walk(Phrase root, Place place) {
    pending.push(new Pending(root, place));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      if (next.phrase().term() instanceof Compound compound) {
        visit(next.phrase(), compound, next.place());
      } else if (next.phrase().term() instanceof Int && isJoined(next.phrase())) {
        add(Figures.startingWith(next.phrase(), next.place()));
      }
    }
    return found;
  }

  /** Whether a dash or a slash follows the digits directly. This spares most goals the pattern. */
  private static boolean isJoined(Phrase integer) {
    String source = integer.source();
    int end = integer.offset();
    while (end < source.length() && Character.isDigit(source.charAt(end))) {
      end++;
    }
    return source.startsWith("-", end) || source.startsWith("/", end);
  }

  private void visit(Phrase phrase, Compound term, Place place) {
    if (term instanceof Cons
        && add(place == Place.TIME ? DoubleQuotes.inTime(phrase) : DoubleQuotes.inData(phrase))) {
      return;
    }
    if (place == Place.TIME) {
      if (UnquotedDate.is(term)) {
        return;
      }
      add(reversal(phrase));
    }
    if (place == Place.TIME && term.functor == Functor.MINUS && timeline.isCalendar()) {
      add(Figures.withVariables(phrase));
    }
    for (int i = term.functor.arity - 1; i >= 0; i--) {
      Term argument = term.arg(i);
      if (argument instanceof Compound || argument instanceof Int) {
        Place inner = place == Place.DATA ? placeOf(term, i) : place;
        boolean meant =
            argument instanceof Cons
                ? phrase.source().startsWith("\"", phrase.arg(i).offset()) && takesText(term)
                : UnquotedDate.is(argument) && readsDates(term.functor);
        if (argument.has(Functor.MINUS) && readsDates(term.functor) && timeline.isCalendar()) {
          add(Figures.withYearFirst(phrase.arg(i)));
        }
        if (!meant) {
          pending.push(new Pending(phrase.arg(i), inner));
        }
      }
    }
  }

  private static Place placeOf(Compound parent, int index) {
    boolean time =
        switch (parent.functor.toString()) {
          case "at/2", "th/2", "during/2", "@/2", "timeline/3", "restrict/2" -> index == 1;
          case "in/2" -> index == 1 && parent.arg(0).isCallable();
          case "demo/3" -> index == 2;
          case "as_of/2" -> index == 0;
          case "time_between/3" -> true;
          default -> false;
        };
    if (time) {
      return Place.TIME;
    }
    return parent.functor.name.name.equals("is") || readsDates(parent.functor)
        ? Place.ARITHMETIC
        : Place.DATA;
  }

  /** Whether an unquoted {@code Y-M-D} is a date when it is a whole argument of this. */
  private static boolean readsDates(Functor functor) {
    return LibraryProperties.has(functor, Property.READS_DATES);
  }

  /** Whether a term is a goal of the library for which a list of characters is text. */
  private static boolean takesText(Compound parent) {
    return LibraryProperties.anyNamed(parent.functor.name, Property.TAKES_TEXT);
  }

  private @Nullable Slip reversal(Phrase period) {
    if (!(period.term() instanceof Cons start
        && start.arg(1) instanceof Cons end
        && end.arg(1) == Atom.NIL
        && isLiteral(start.arg(0))
        && isLiteral(end.arg(0)))) {
      return null;
    }
    try {
      return timeline.first(start.arg(0)) > timeline.last(end.arg(0))
          ? new Slip(
              Slip.Kind.REVERSED_PERIOD,
              period.offset(),
              "this period ends before it starts",
              "a period is [Start, End]")
          : null;
    } catch (PrologError notATime) {
      // Using the period raises this error again.
      return null;
    }
  }

  /** Whether a time is written out. A computed period that is empty fails, and is no slip. */
  public static boolean isLiteral(Term time) {
    return !(time instanceof Compound compound)
        || compound.functor == Functor.COMMA
        || (compound.functor == Functor.of("open", 1) && compound.arg(0) instanceof Numeric)
        || compound.functor.name.name.equals("date")
        || UnquotedDate.is(compound);
  }

  private boolean add(@Nullable Slip slip) {
    return slip != null && found.add(slip);
  }
}
