package dev.aevum.compiler.core;

import dev.aevum.runtime.term.Term;
import java.util.List;

/** A clause of the core language: the arguments of its head, and its body. */
public record CoreClause(List<Term> head, Goal body, int line) {
  public CoreClause with(Goal otherBody) {
    return new CoreClause(head, otherBody, line);
  }
}
