package dev.aevum.stdlib.atoms;

import dev.aevum.runtime.term.Functor;

/** The classes of {@code char_type/2}. Those with an argument relate a character to a value. */
enum CharacterClass {
  ALNUM("alnum", 0),
  ALPHA("alpha", 0),
  CSYM("csym", 0),
  CSYMF("csymf", 0),
  ASCII("ascii", 0),
  WHITE("white", 0),
  SPACE("space", 0),
  CNTRL("cntrl", 0),
  DIGIT("digit", 0),
  GRAPH("graph", 0),
  PRINT("print", 0),
  UPPER("upper", 0),
  LOWER("lower", 0),
  PUNCT("punct", 0),
  END_OF_LINE("end_of_line", 0),
  NEWLINE("newline", 0),
  PERIOD("period", 0),
  QUOTE("quote", 0),
  PAREN("paren", 0),
  DIGIT_WEIGHT("digit", 1),
  XDIGIT_WEIGHT("xdigit", 1),
  UPPER_OF("upper", 1),
  LOWER_OF("lower", 1),
  TO_LOWER("to_lower", 1),
  TO_UPPER("to_upper", 1);

  private static final int LAST_ASCII = 127;

  @SuppressWarnings("ImmutableEnumChecker") // A functor's only mutable field is a cache.
  final Functor functor;

  CharacterClass(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  boolean contains(int c) {
    return switch (this) {
      case ALNUM -> Character.isLetterOrDigit(c);
      case ALPHA -> Character.isLetter(c);
      case CSYM -> Character.isLetterOrDigit(c) || c == '_';
      case CSYMF -> Character.isLetter(c) || c == '_';
      case ASCII -> c <= LAST_ASCII;
      case WHITE -> c == ' ' || c == '\t';
      case SPACE -> c <= ' ' ? c == ' ' || (c >= '\t' && c <= '\r') : Character.isWhitespace(c);
      case CNTRL -> Character.isISOControl(c);
      case DIGIT, DIGIT_WEIGHT -> c >= '0' && c <= '9';
      case XDIGIT_WEIGHT -> c <= LAST_ASCII && Character.digit(c, 16) >= 0;
      case GRAPH -> PRINT.contains(c) && !SPACE.contains(c);
      case PRINT -> Character.isDefined(c) && !Character.isISOControl(c);
      case UPPER, UPPER_OF -> Character.isUpperCase(c);
      case LOWER, LOWER_OF -> Character.isLowerCase(c);
      case PUNCT -> GRAPH.contains(c) && !ALNUM.contains(c);
      case END_OF_LINE -> c == '\n' || c == '\r';
      case NEWLINE -> c == '\n';
      case PERIOD -> ".!?".indexOf(c) >= 0;
      case QUOTE -> "'\"`".indexOf(c) >= 0;
      case PAREN -> "()[]{}".indexOf(c) >= 0;
      case TO_LOWER, TO_UPPER -> true;
    };
  }

  /** Whether the argument is a number, where the others have a character. */
  boolean isWeight() {
    return this == DIGIT_WEIGHT || this == XDIGIT_WEIGHT;
  }

  /** The argument that goes with a member of the class. */
  int argument(int c) {
    if (isWeight()) {
      return Character.digit(c, 16);
    }
    return this == UPPER_OF || this == TO_LOWER
        ? Character.toLowerCase(c)
        : Character.toUpperCase(c);
  }

  /** The highest code that could be a member. */
  int last() {
    return switch (this) {
      case ASCII, WHITE, DIGIT, END_OF_LINE, NEWLINE, PERIOD, QUOTE, PAREN -> LAST_ASCII;
      default -> isWeight() ? LAST_ASCII : Character.MAX_CODE_POINT;
    };
  }
}
