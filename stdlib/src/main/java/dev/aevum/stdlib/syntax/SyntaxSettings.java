package dev.aevum.stdlib.syntax;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.engine.syntax.Operator;
import dev.aevum.engine.syntax.Operators;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Changes and reports operators, flags and character conversions. They are not undone. */
public final class SyntaxSettings {
  private SyntaxSettings() {}

  @Builtin(value = "op", properties = ISO)
  public static void op(Machine m, Term priority, Term type, Term names) {
    Syntax.of(m).operators().define(priority, type, names);
  }

  @Builtin(value = "current_op", properties = ISO)
  public static Solutions currentOp(Machine m, Term priority, Term type, Term name) {
    if (!(priority instanceof Var)) {
      Operators.checkPriority(priority);
    }
    if (!(type instanceof Var)) {
      Operators.checkType(Arguments.atom(type));
    }
    Atom wanted = name instanceof Var ? null : Arguments.atom(name);
    List<Term> operators = new ArrayList<>();
    for (Operator operator : Syntax.of(m).operators().all()) {
      if (wanted == null || wanted == operator.name()) {
        operators.add(
            Cons.list(Int.of(operator.priority()), operator.type().atom(), operator.name()));
      }
    }
    return Solutions.unifying(Cons.list(priority, type, name), operators);
  }

  @Builtin(value = "set_prolog_flag", properties = ISO)
  public static void setPrologFlag(Machine m, Term flag, Term value) {
    Flags.of(m).set(Arguments.atom(flag), value);
  }

  @Builtin(value = "current_prolog_flag", properties = ISO)
  public static Solutions currentPrologFlag(Machine m, Term flag, Term value) {
    List<Term> flags = new ArrayList<>();
    for (Atom name : flag instanceof Var ? Flags.names() : List.of(Arguments.atom(flag))) {
      flags.add(Cons.list(name, Flags.of(m).get(name)));
    }
    return Solutions.unifying(Cons.list(flag, value), flags);
  }

  @Builtin(value = "char_conversion", properties = ISO)
  public static void charConversion(Machine m, Term from, Term to) {
    if (from instanceof Var || to instanceof Var) {
      throw Errors.instantiation();
    }
    if (TextTerms.codeOfCharacter(from) < 0 || TextTerms.codeOfCharacter(to) < 0) {
      throw Errors.representation("character");
    }
    Syntax.of(m).convert(TextTerms.codeOfCharacter(from), TextTerms.codeOfCharacter(to));
  }

  /** A given character that is not converted reads as itself; the rest are not enumerated. */
  @Builtin(value = "current_char_conversion", properties = ISO)
  public static Solutions currentCharConversion(Machine m, Term from, Term to) {
    Map<Integer, Integer> conversions = new TreeMap<>(Syntax.of(m).conversions());
    if (!(to instanceof Var)) {
      TextTerms.checkCharacter(to);
    }
    if (!(from instanceof Var)) {
      int code = TextTerms.checkCharacter(from);
      conversions = Map.of(code, conversions.getOrDefault(code, code));
    }
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Integer, Integer> conversion : conversions.entrySet()) {
      pairs.add(
          Cons.list(
              TextTerms.character(conversion.getKey()),
              TextTerms.character(conversion.getValue())));
    }
    return Solutions.unifying(Cons.list(from, to), pairs);
  }
}
