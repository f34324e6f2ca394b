package dev.aevum.stdlib.io;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.engine.stream.PrologInput;
import dev.aevum.engine.syntax.Characters;
import dev.aevum.engine.syntax.TextTerms;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import org.jspecify.annotations.Nullable;

/** Reads characters, codes and bytes. A bad argument is refused before anything is consumed. */
public final class CharacterInput {
  static final Atom END_OF_FILE = Atom.of("end_of_file");

  private CharacterInput() {}

  @Builtin(value = "get_char", properties = ISO)
  public static boolean getChar(Machine m, Term character) {
    return character(m, null, character, true);
  }

  @Builtin(value = "get_char", properties = ISO)
  public static boolean getChar(Machine m, Term stream, Term character) {
    return character(m, stream, character, true);
  }

  @Builtin(value = "peek_char", properties = ISO)
  public static boolean peekChar(Machine m, Term character) {
    return character(m, null, character, false);
  }

  @Builtin(value = "peek_char", properties = ISO)
  public static boolean peekChar(Machine m, Term stream, Term character) {
    return character(m, stream, character, false);
  }

  private static boolean character(Machine m, @Nullable Term stream, Term wanted, boolean consume) {
    if (!(wanted instanceof Var)
        && wanted != END_OF_FILE
        && TextTerms.codeOfCharacter(wanted) < 0) {
      throw Errors.type("in_character", wanted);
    }
    int code = nextCharacter(m, stream, consume);
    return m.unify(wanted, code == PrologInput.END ? END_OF_FILE : TextTerms.character(code));
  }

  private static int nextCharacter(Machine m, @Nullable Term stream, boolean consume) {
    PrologInput input = StreamArguments.textInput(m, stream);
    return consume ? input.readCharacter() : input.peekCharacter();
  }

  @Builtin(value = "get_code", properties = ISO)
  public static boolean getCode(Machine m, Term code) {
    return code(m, null, code, true);
  }

  @Builtin(value = "get_code", properties = ISO)
  public static boolean getCode(Machine m, Term stream, Term code) {
    return code(m, stream, code, true);
  }

  @Builtin(value = "peek_code", properties = ISO)
  public static boolean peekCode(Machine m, Term code) {
    return code(m, null, code, false);
  }

  @Builtin(value = "peek_code", properties = ISO)
  public static boolean peekCode(Machine m, Term stream, Term code) {
    return code(m, stream, code, false);
  }

  private static boolean code(Machine m, @Nullable Term stream, Term wanted, boolean consume) {
    if (!(wanted instanceof Var)) {
      Arguments.integer(wanted);
      if (!(wanted instanceof Int code
          && (code.value == PrologInput.END || Characters.isCode(code.value)))) {
        throw Errors.representation("in_character_code");
      }
    }
    return m.unify(wanted, Int.of(nextCharacter(m, stream, consume)));
  }

  @Builtin(value = "get_byte", properties = ISO)
  public static boolean getByte(Machine m, Term value) {
    return octet(m, null, value, true);
  }

  @Builtin(value = "get_byte", properties = ISO)
  public static boolean getByte(Machine m, Term stream, Term value) {
    return octet(m, stream, value, true);
  }

  @Builtin(value = "peek_byte", properties = ISO)
  public static boolean peekByte(Machine m, Term value) {
    return octet(m, null, value, false);
  }

  @Builtin(value = "peek_byte", properties = ISO)
  public static boolean peekByte(Machine m, Term stream, Term value) {
    return octet(m, stream, value, false);
  }

  private static boolean octet(Machine m, @Nullable Term stream, Term wanted, boolean consume) {
    if (!(wanted instanceof Var)
        && !(wanted instanceof Int value
            && value.value >= PrologInput.END
            && value.value <= 0xFF)) {
      throw Errors.type("in_byte", wanted);
    }
    PrologInput input = StreamArguments.binaryInput(m, stream);
    return m.unify(wanted, Int.of(consume ? input.readByte() : input.peekByte()));
  }

  /** The next line without its LF or CRLF, or {@code end_of_file}. */
  @Builtin("read_line_to_codes")
  public static Term readLineToCodes(Machine m, Term stream) {
    PrologInput input = StreamArguments.textInput(m, stream);
    if (input.peekCharacter() == PrologInput.END) {
      input.readCharacter();
      return END_OF_FILE;
    }
    StringBuilder line = new StringBuilder();
    while (input.peekCharacter() != PrologInput.END) {
      m.tick();
      int code = input.readCharacter();
      if (code == '\n') {
        break;
      }
      line.appendCodePoint(code);
    }
    return TextTerms.codes(line.toString());
  }
}
