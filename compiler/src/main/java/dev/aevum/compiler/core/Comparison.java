package dev.aevum.compiler.core;

/** The arithmetic comparisons. */
public enum Comparison {
  LESS("<"),
  LESS_OR_EQUAL("=<"),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  EQUAL("=:="),
  UNEQUAL("=\\=");

  public final String symbol;

  Comparison(String symbol) {
    this.symbol = symbol;
  }
}
