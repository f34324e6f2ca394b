package dev.aevum.stdlib.io;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.OUTPUT;

import dev.aevum.engine.stream.PrologOutput;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.stdlib.terms.Arguments;

/** Writes characters, codes and bytes. */
public final class CharacterOutput {
  private CharacterOutput() {}

  @Builtin(
      value = "put_char",
      properties = {ISO, OUTPUT})
  public static void putChar(Machine m, Term character) {
    putChar(StreamArguments.textOutput(m, null), character);
  }

  @Builtin(
      value = "put_char",
      properties = {ISO, OUTPUT})
  public static void putChar(Machine m, Term stream, Term character) {
    putChar(StreamArguments.textOutput(m, stream), character);
  }

  private static void putChar(PrologOutput output, Term character) {
    output.write(Character.toString(TextTerms.checkCharacter(character)));
  }

  @Builtin(
      value = "put_code",
      properties = {ISO, OUTPUT})
  public static void putCode(Machine m, Term code) {
    putCode(StreamArguments.textOutput(m, null), code);
  }

  @Builtin(
      value = "put_code",
      properties = {ISO, OUTPUT})
  public static void putCode(Machine m, Term stream, Term code) {
    putCode(StreamArguments.textOutput(m, stream), code);
  }

  private static void putCode(PrologOutput output, Term code) {
    Arguments.integer(code);
    output.write(Character.toString(TextTerms.checkCode(code)));
  }

  @Builtin(
      value = "put_byte",
      properties = {ISO, OUTPUT})
  public static void putByte(Machine m, Term value) {
    int octet = octet(value);
    StreamArguments.binaryOutput(m, null).writeByte(octet);
  }

  @Builtin(
      value = "put_byte",
      properties = {ISO, OUTPUT})
  public static void putByte(Machine m, Term stream, Term value) {
    // A stream that is no output at all is the first fault; one of the wrong type is the last.
    StreamArguments.output(m, stream);
    int octet = octet(value);
    StreamArguments.binaryOutput(m, stream).writeByte(octet);
  }

  private static int octet(Term term) {
    if (term instanceof Int value && value.value >= 0 && value.value <= 0xFF) {
      return (int) value.value;
    }
    throw Errors.expected("byte", term);
  }

  @Builtin(
      value = "nl",
      properties = {ISO, OUTPUT})
  public static void nl(Machine m) {
    StreamArguments.textOutput(m, null).write("\n");
  }

  @Builtin(
      value = "nl",
      properties = {ISO, OUTPUT})
  public static void nl(Machine m, Term stream) {
    StreamArguments.textOutput(m, stream).write("\n");
  }

  @Builtin(value = "tab", properties = OUTPUT)
  public static void tab(Machine m, Term count) {
    spaces(m, StreamArguments.textOutput(m, null), count);
  }

  @Builtin(value = "tab", properties = OUTPUT)
  public static void tab(Machine m, Term stream, Term count) {
    spaces(m, StreamArguments.textOutput(m, stream), count);
  }

  private static void spaces(Machine m, PrologOutput output, Term expression) {
    Term count = Arithmetic.evaluate(m, expression);
    Arguments.integer(count);
    for (long left = ((Numeric) count).numerator().signum() < 0 ? 0 : Arguments.count(count);
        left > 0;
        left--) {
      m.tick();
      output.write(" ");
    }
  }
}
