package dev.aevum.engine.quantity;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The type of an argument. In an image it is an atom, {@code list(Type)}, {@code oneof(Name,
 * Atoms)} or {@code record(Name, Fields)}.
 *
 * @param name that of a {@code oneof} or a {@code record}; else that of the kind
 * @param parts the fields of a record, or the one element of a list
 */
public record DeclaredType(Kind kind, Atom name, List<Term> choices, List<TypedArgument> parts) {
  public static final Atom NULL = Atom.of("null");
  private static final int MOST_NAMED = 20;

  /** The public API has the same names. */
  public enum Kind {
    ATOM,
    INTEGER,
    DECIMAL,
    FLOAT,
    DATE,
    BOOL,
    TERM,
    LIST,
    DATETIME,
    ONEOF,
    RECORD
  }

  public static DeclaredType of(Term declared) {
    Atom name = Functor.of(declared).name;
    Kind kind = Kind.valueOf(name.name.toUpperCase(Locale.ROOT));
    if (!(declared instanceof Compound type)) {
      return new DeclaredType(kind, name, List.of(), List.of());
    }
    if (kind == Kind.LIST) {
      return new DeclaredType(
          kind, name, List.of(), List.of(new TypedArgument("", false, of(type.arg(0)))));
    }
    List<Term> members = Cons.elements(type.arg(1));
    return kind == Kind.ONEOF
        ? new DeclaredType(kind, (Atom) type.arg(0), List.copyOf(members), List.of())
        : new DeclaredType(kind, (Atom) type.arg(0), List.of(), TypedArgument.all(members));
  }

  public DeclaredType element() {
    return parts.get(0).type();
  }

  /** Whether a time may be of this type. */
  public boolean admitsTimes() {
    return kind != Kind.DECIMAL
        && kind != Kind.FLOAT
        && kind != Kind.BOOL
        && kind != Kind.ONEOF
        && kind != Kind.ATOM;
  }

  /**
   * What is wrong with a term as a value of this type, such as {@code amount must be an integer,
   * not ann}; null if nothing is. Inside a list or a record, null stands for an empty cell.
   *
   * @param open whether a variable is taken to fit, as it is in a clause that has not run
   */
  public @Nullable String mismatch(String what, Term value, boolean open) {
    Term term = value.deref();
    if (open && term instanceof Var) {
      return null;
    }
    if (!fitsOutermost(term, open)) {
      String hint =
          kind == Kind.DECIMAL && term instanceof Real
              ? "; for exact decimals, write :- set_prolog_flag(decimals, exact). and avoid float functions"
              : "";
      return what
          + " must be "
          + noun()
          + ", not "
          + (term instanceof Real ? "the float " : "")
          + brief(term)
          + hint;
    }
    List<Term> inner = inner(term);
    for (int i = 0; i < inner.size(); i++) {
      TypedArgument part = part(i);
      String fault =
          inner.get(i).deref() == NULL
              ? null
              : part.type()
                  .mismatch(
                      kind == Kind.LIST ? "an element of " + what : part.name() + " of " + what,
                      inner.get(i),
                      open);
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  /** A caller's value as the rules would spell it: decimals exact, and dates as ISO has them. */
  public Term normalized(Term value, @Nullable ZoneId zone) {
    Term term = value.deref();
    if (kind == Kind.DECIMAL && term instanceof Real real && Double.isFinite(real.value)) {
      return Numeric.of(BigDecimal.valueOf(real.value));
    }
    if (kind == Kind.DATE || kind == Kind.DATETIME) {
      Moment moment = moment(term);
      return moment == null
              || (kind == Kind.DATE) != (moment.grain == Grain.DAY)
              || moment.last - moment.first >= Grain.SECONDS_IN_DAY
              || moment.isClock()
          ? term
          : Moment.of(moment.grain.step(), moment.grain.step().containing(moment.in(zone).first))
              .term;
    }
    if (parts.isEmpty() || !fitsOutermost(term, false)) {
      return term;
    }
    Term[] inner = inner(term).toArray(new Term[0]);
    for (int i = 0; i < inner.length; i++) {
      inner[i] = part(i).type().normalized(inner[i], zone);
    }
    return kind == Kind.LIST ? Cons.list(inner) : name.functor(inner.length).apply(inner);
  }

  private TypedArgument part(int index) {
    return parts.get(kind == Kind.LIST ? 0 : index);
  }

  private List<Term> inner(Term term) {
    return kind == Kind.LIST
        ? Cons.elements(term)
        : kind == Kind.RECORD ? List.of(Compound.argumentsOf(term)) : List.of();
  }

  private boolean fitsOutermost(Term term, boolean open) {
    return switch (kind) {
      case ATOM -> term instanceof Atom;
      case INTEGER -> term.isInteger();
      case DECIMAL -> term.isInteger() || term instanceof Ratio;
      case FLOAT -> term instanceof Numeric;
      case DATE -> isTime(term, Grain.DAY);
      case DATETIME -> isTime(term, Grain.SECOND);
      case BOOL -> term == Atom.TRUE || term == Atom.FALSE;
      case TERM -> true;
      case LIST -> Cons.end(term) == Atom.NIL || (open && Cons.end(term) instanceof Var);
      case ONEOF -> choices.contains(term);
      case RECORD -> term.has(name.functor(parts.size()));
    };
  }

  /** The open ends of periods are times too. */
  private static boolean isTime(Term term, Grain step) {
    Moment moment = term instanceof Atom ? moment(term) : null;
    return moment != null
        ? moment.grain.step() == step
        : term == Atom.INF || (term instanceof Int number && number.value == 0);
  }

  private static @Nullable Moment moment(Term term) {
    try {
      return Moment.readAsWritten(term);
    } catch (PrologError impossible) {
      return null;
    }
  }

  /** What is expected, in words that follow "must be". */
  public String noun() {
    return switch (kind) {
      case ATOM -> "an atom";
      case INTEGER -> "an integer";
      case DECIMAL -> "an exact number";
      case FLOAT -> "a number";
      case DATE -> "a date such as '2024-05-01'";
      case DATETIME -> "a date and time such as '2024-05-01T09:30:00Z'";
      case BOOL -> "true or false";
      case TERM -> "a term";
      case LIST -> "a list";
      case ONEOF ->
          "one of "
              + listed(choices.subList(0, Math.min(MOST_NAMED, choices.size())))
              + (choices.size() > MOST_NAMED ? ", ..." : "");
      case RECORD -> {
        StringJoiner fields = new StringJoiner(", ", name.name + "(", ")");
        for (TypedArgument field : parts) {
          fields.add(field.name());
        }
        yield fields.toString();
      }
    };
  }

  private static String listed(List<Term> atoms) {
    StringJoiner text = new StringJoiner(", ");
    for (Term atom : atoms) {
      text.add(brief(atom));
    }
    return text.toString();
  }

  private static String brief(Term term) {
    return TermWriter.write(term, Syntax.standard(), WriteOptions.WRITEQ.withMaxDepth(8));
  }

  /** As a declaration spells it, with named types written out. */
  @Override
  public String toString() {
    return switch (kind) {
      case LIST -> "list(" + element() + ")";
      case ONEOF -> "oneof([" + listed(choices) + "])";
      case RECORD -> {
        StringJoiner fields = new StringJoiner(", ", "record([", "])");
        for (TypedArgument field : parts) {
          fields.add(field.name() + ":" + field.type());
        }
        yield fields.toString();
      }
      default -> name.name;
    };
  }
}
