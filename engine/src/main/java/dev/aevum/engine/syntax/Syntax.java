package dev.aevum.engine.syntax;

import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** All that decides how text is read and written: operators, flags and character conversions. */
public final class Syntax {
  private static final MachineLocal<Syntax> LOCAL =
      new MachineLocal<>(Syntax.class) {
        @Override
        protected Syntax create(Machine m) {
          Operators operators = Operators.standard();
          if (!Program.of(m).image().declarations(Operators.CLASS_SYNTAX).isEmpty()) {
            operators.addClasses();
          }
          for (Term declaration : Program.of(m).image().declarations("op")) {
            Compound fields = (Compound) declaration;
            operators.define(fields.arg(0), fields.arg(1), fields.arg(2));
          }
          return new Syntax(operators, Flags.of(m));
        }

        @Override
        protected Syntax inherit(Machine heir, Syntax ancestors) {
          return ancestors.copyWith(Flags.of(heir));
        }
      };

  private final Operators operators;
  private final Flags flags;
  private final Map<Integer, Integer> conversions = new TreeMap<>();

  private Syntax(Operators operators, Flags flags) {
    this.operators = operators;
    this.flags = flags;
  }

  /** A new syntax, as every source file starts with. */
  public static Syntax standard() {
    return new Syntax(Operators.standard(), new Flags());
  }

  /** The syntax of a machine. Its flags are the machine's own. */
  public static Syntax of(Machine m) {
    return m.local(LOCAL);
  }

  public Syntax copy() {
    return copyWith(flags.copy());
  }

  private Syntax copyWith(Flags ownFlags) {
    Syntax copy = new Syntax(operators.copy(), ownFlags);
    copy.conversions.putAll(conversions);
    return copy;
  }

  public Operators operators() {
    return operators;
  }

  public Flags flags() {
    return flags;
  }

  /** Changes a flag, with the errors of {@code set_prolog_flag/2}. */
  public void setFlag(Atom name, Term value) {
    flags.set(name, value);
  }

  public boolean exactDecimals() {
    return flags.exactDecimals();
  }

  /** Has one unquoted character read as another while the {@code char_conversion} flag is on. */
  public void convert(int from, int to) {
    if (from == to) {
      conversions.remove(from);
    } else {
      conversions.put(from, to);
    }
  }

  /** The characters that read as others, by code. */
  public Map<Integer, Integer> conversions() {
    return Collections.unmodifiableMap(conversions);
  }

  int converted(int character) {
    return flags.convertsCharacters() ? conversions.getOrDefault(character, character) : character;
  }
}
