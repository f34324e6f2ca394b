package dev.aevum.engine.syntax;

/** A kind of token. */
enum Token {
  NAME("a name"),
  VARIABLE("a variable"),
  NUMBER("a number"),
  STRING("a string"),
  OPEN("'('"),
  /** A bracket with no layout before it, which after a name starts its arguments. */
  OPEN_ARGUMENTS("'('"),
  OPEN_LIST("'['"),
  OPEN_CURLY("'{'"),
  CLOSE("')'"),
  CLOSE_LIST("']'"),
  CLOSE_CURLY("'}'"),
  COMMA("','"),
  BAR("'|'"),
  FULL_STOP("the full stop"),
  END_OF_TEXT("the end of the text");

  /** How a message names it. */
  final String words;

  Token(String words) {
    this.words = words;
  }

  boolean startsTerm() {
    return compareTo(CLOSE) < 0;
  }

  boolean closesBracket() {
    return this == CLOSE || this == CLOSE_LIST || this == CLOSE_CURLY;
  }

  boolean endsClause() {
    return this == FULL_STOP || this == END_OF_TEXT;
  }
}
