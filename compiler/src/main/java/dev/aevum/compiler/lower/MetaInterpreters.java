package dev.aevum.compiler.lower;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/** Finds out whether a program may ask for the clauses of any of its predicates. */
final class MetaInterpreters {

  private MetaInterpreters() {}

  static boolean occurIn(SourceProgram source) {
    return source.predicates().stream()
        .flatMap(predicate -> predicate.definitions().stream())
        .anyMatch(definition -> definition instanceof Clause clause && readsAnyHead(clause));
  }

  /** An anonymous variable does not count, since nothing can bind it. */
  private static boolean readsAnyHead(Clause clause) {
    Subterms walk = new Subterms(clause.body());
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Compound call
          && LibraryProperties.has(call.functor, Property.READS_CLAUSES)) {
        Term head = call.arg(0);
        Term plain = head.has(Qualified.FUNCTOR) ? ((Compound) head).arg(1) : head;
        if (plain instanceof Var variable
            && clause.notation().variables().containsValue(variable)) {
          return true;
        }
      }
    }
    return false;
  }
}
