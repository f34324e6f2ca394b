package dev.aevum.compiler.typed;

/** A typed class cannot be made. The message is for the user. */
public final class TypedClassException extends Exception {
  TypedClassException(String message) {
    super(message);
  }
}
