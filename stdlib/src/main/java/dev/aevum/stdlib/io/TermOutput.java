package dev.aevum.stdlib.io;

import static dev.aevum.runtime.machine.Property.CONFINES_FLOATS;
import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.OUTPUT;

import dev.aevum.engine.syntax.Operator;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes terms. */
public final class TermOutput {
  private TermOutput() {}

  @Builtin(
      value = "write",
      properties = {ISO, OUTPUT, CONFINES_FLOATS})
  public static void write(Machine m, Term term) {
    emit(m, null, term, WriteOptions.WRITE, "");
  }

  @Builtin(
      value = "write",
      properties = {ISO, OUTPUT, CONFINES_FLOATS})
  public static void write(Machine m, Term stream, Term term) {
    emit(m, stream, term, WriteOptions.WRITE, "");
  }

  @Builtin(
      value = "writeln",
      properties = {OUTPUT, CONFINES_FLOATS})
  public static void writeln(Machine m, Term term) {
    emit(m, null, term, WriteOptions.WRITE, "\n");
  }

  @Builtin(
      value = "writeln",
      properties = {OUTPUT, CONFINES_FLOATS})
  public static void writeln(Machine m, Term stream, Term term) {
    emit(m, stream, term, WriteOptions.WRITE, "\n");
  }

  @Builtin(
      value = "writeq",
      properties = {ISO, OUTPUT, CONFINES_FLOATS})
  @Builtin(
      value = "print",
      properties = {OUTPUT, CONFINES_FLOATS})
  public static void writeq(Machine m, Term term) {
    emit(m, null, term, WriteOptions.WRITEQ, "");
  }

  @Builtin(
      value = "writeq",
      properties = {ISO, OUTPUT, CONFINES_FLOATS})
  @Builtin(
      value = "print",
      properties = {OUTPUT, CONFINES_FLOATS})
  public static void writeq(Machine m, Term stream, Term term) {
    emit(m, stream, term, WriteOptions.WRITEQ, "");
  }

  @Builtin(
      value = "write_canonical",
      properties = {ISO, OUTPUT})
  public static void writeCanonical(Machine m, Term term) {
    emit(m, null, term, WriteOptions.CANONICAL, "");
  }

  @Builtin(
      value = "write_canonical",
      properties = {ISO, OUTPUT})
  public static void writeCanonical(Machine m, Term stream, Term term) {
    emit(m, stream, term, WriteOptions.CANONICAL, "");
  }

  private static void emit(
      Machine m, @Nullable Term stream, Term term, WriteOptions options, String ending) {
    StreamArguments.textOutput(m, stream)
        .write(TermWriter.write(term, Syntax.of(m), options) + ending);
  }

  @Builtin(
      value = "write_term",
      properties = {ISO, OUTPUT})
  public static void writeTerm(Machine m, Term term, Term options) {
    StreamArguments.textOutput(m, null).write(text(m, term, options));
  }

  @Builtin(
      value = "write_term",
      properties = {ISO, OUTPUT})
  public static void writeTerm(Machine m, Term stream, Term term, Term options) {
    StreamArguments.textOutput(m, stream).write(text(m, term, options));
  }

  /** What {@code write_term/2} writes. */
  public static String text(Machine m, Term term, Term optionList) {
    WriteOptions options = WriteOptions.NONE;
    boolean fullStop = false;
    boolean newLine = false;
    for (Option option : Option.all(optionList, "write_option")) {
      switch (option.name()) {
        case "quoted" -> options = options.withQuoted(option.isTrue());
        case "ignore_ops" -> options = options.withIgnoreOps(option.isTrue());
        case "numbervars" -> options = options.withNumberVars(option.isTrue());
        case "max_depth" -> options = options.withMaxDepth(option.countUpTo(Integer.MAX_VALUE));
        case "priority" -> options = options.withPriority(option.countUpTo(Operator.TERM));
        case "spacing" ->
            options = options.withSpacing(option.choice("standard", "next_argument") == 1);
        case "variable_names" -> options = options.withVariableNames(variableNames(option));
        case "fullstop" -> fullStop = option.isTrue();
        case "nl" -> newLine = option.isTrue();
        default -> throw option.invalid();
      }
    }
    String text = TermWriter.write(term, Syntax.of(m), options);
    return (fullStop ? TermWriter.withFullStop(text) : text)
        + (newLine ? "\n" : fullStop ? " " : "");
  }

  private static Map<Var, String> variableNames(Option option) {
    Term end = Cons.end(option.value());
    if (end != Atom.NIL && !(end instanceof Var)) {
      throw option.invalid();
    }
    Map<Var, String> names = new HashMap<>();
    for (Term element : Cons.elements(option.value())) {
      Term name = element.has(Functor.EQUALS) ? ((Compound) element).arg(0) : element;
      if (!(name instanceof Atom atom && element instanceof Compound pair)) {
        throw name instanceof Var ? Errors.instantiation() : option.invalid();
      }
      if (pair.arg(1) instanceof Var variable) {
        names.putIfAbsent(variable, atom.name);
      }
    }
    return names;
  }

  @Builtin(value = "portray_clause", properties = OUTPUT)
  public static void portrayClause(Machine m, Term clause) {
    StreamArguments.textOutput(m, null).write(ClauseLayout.of(m, clause));
  }

  @Builtin(value = "portray_clause", properties = OUTPUT)
  public static void portrayClause(Machine m, Term stream, Term clause) {
    StreamArguments.textOutput(m, stream).write(ClauseLayout.of(m, clause));
  }
}
