package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Prolog flags of a machine, or of a source file while it is read. */
public final class Flags {
  private static final MachineLocal<Flags> LOCAL =
      new MachineLocal<>(Flags.class) {
        @Override
        protected Flags create(Machine m) {
          return declaredBy(m.program());
        }

        @Override
        protected Flags inherit(Machine heir, Flags ancestors) {
          return ancestors.copy();
        }
      };

  /** A flag with its first value, and the atoms that it can be: none for an integer flag. */
  private enum Flag {
    BOUNDED(false, "false", "true"),
    MAX_INTEGER(Long.MAX_VALUE),
    MIN_INTEGER(Long.MIN_VALUE),
    INTEGER_ROUNDING_FUNCTION(false, "toward_zero", "down"),
    MAX_ARITY(false, "unbounded"),
    CHAR_CONVERSION(true, "off", "on"),
    DEBUG(true, "off", "on"),
    UNKNOWN(true, "error", "fail", "warning"),
    DOUBLE_QUOTES(true, "codes", "chars", "atom", "string"),
    DECIMALS(true, "float", "exact"),
    ISO(true, "false", "true");

    private final boolean changeable;
    private final long limit;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
    private final String[] choices;

    Flag(boolean changeable, String... choices) {
      this.changeable = changeable;
      this.choices = choices;
      limit = 0;
    }

    Flag(long limit) {
      this.limit = limit;
      changeable = false;
      choices = new String[0];
    }

    Atom atom() {
      return Atom.of(name().toLowerCase(Locale.ROOT));
    }

    boolean admits(Term value) {
      return value instanceof Atom atom
          ? Arrays.asList(choices).contains(atom.name)
          : value.isInteger() && (choices.length == 0 || this == MAX_ARITY);
    }
  }

  private final Map<Flag, Term> changed = new HashMap<>();
  private boolean exactDecimals;
  private boolean printsDecimals;
  private boolean iso;
  private boolean convertsCharacters;

  public static Flags of(Machine m) {
    return m.local(LOCAL);
  }

  private static Flags declaredBy(ProgramView program) {
    Flags flags = new Flags();
    for (Term declaration : program.declarations("flag")) {
      Compound fields = (Compound) declaration;
      Atom name = (Atom) fields.arg(0);
      if (name.name.equals("print_decimals")) {
        flags.printsDecimals = fields.arg(1) == Atom.TRUE;
      } else {
        flags.set(name, fields.arg(1));
      }
    }
    return flags;
  }

  public Flags copy() {
    Flags copy = new Flags();
    copy.changed.putAll(changed);
    copy.printsDecimals = printsDecimals;
    copy.refresh();
    return copy;
  }

  /** The names of all flags. */
  public static List<Atom> names() {
    List<Atom> names = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      names.add(flag.atom());
    }
    return names;
  }

  /** The value of a flag. An unknown name is a domain error. */
  public Term get(Atom name) {
    return value(named(name));
  }

  /** Changes a flag, with the errors of {@code set_prolog_flag/2}. */
  public void set(Atom name, Term newValue) {
    Term value = newValue.deref();
    if (value instanceof Var) {
      throw Errors.instantiation();
    }
    Flag flag = named(name);
    if (!flag.admits(value)) {
      Term culprit = Compound.of("+", name, value);
      throw flag.changeable
          ? Errors.domain("flag_value", culprit, "use one of " + String.join(", ", flag.choices))
          : Errors.domain("flag_value", culprit);
    }
    if (!flag.changeable) {
      throw Errors.permission("modify", "flag", name);
    }
    changed.put(flag, value);
    refresh();
  }

  private void refresh() {
    exactDecimals = choice(Flag.DECIMALS).name.equals("exact");
    iso = choice(Flag.ISO) == Atom.TRUE;
    convertsCharacters = choice(Flag.CHAR_CONVERSION).name.equals("on");
  }

  private static Flag named(Atom name) {
    for (Flag flag : Flag.values()) {
      if (flag.atom() == name) {
        return flag;
      }
    }
    throw Errors.domain("prolog_flag", name);
  }

  private Term value(Flag flag) {
    Term value = changed.get(flag);
    if (value != null) {
      return value;
    }
    return flag.choices.length == 0 ? Int.of(flag.limit) : Atom.of(flag.choices[0]);
  }

  private Atom choice(Flag flag) {
    return (Atom) value(flag);
  }

  /** Whether {@code 0.19} reads as a rational, and {@code /} on exact numbers is exact. */
  public boolean exactDecimals() {
    return exactDecimals;
  }

  /** Whether a rational with a finite decimal form prints as that. */
  public boolean printsDecimals() {
    return exactDecimals || printsDecimals;
  }

  public boolean iso() {
    return iso;
  }

  public boolean convertsCharacters() {
    return convertsCharacters;
  }

  /** What calling an unknown predicate does: {@code error}, {@code fail} or {@code warning}. */
  public Atom unknown() {
    return choice(Flag.UNKNOWN);
  }

  public Atom doubleQuotes() {
    return choice(Flag.DOUBLE_QUOTES);
  }
}
