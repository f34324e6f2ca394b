package dev.aevum.engine.database;

import dev.aevum.engine.module.Modules;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * A clause head taken apart.
 *
 * @param plain the head without its annotation
 * @param when the annotation's point or period; {@code []} without an annotation
 */
record Head(Term plain, Functor functor, @Nullable Annotation annotation, Term when) {
  /** Raises the ISO error for a head that is not callable. */
  static Head of(Term head, Database database) {
    Annotation annotation = Annotation.of(head);
    return split(head, annotation == null || database.isOrdinary(annotation) ? null : annotation);
  }

  /**
   * The head of a clause that the source gave for a predicate, whatever else the program defines.
   */
  static Head ofSource(Term clause, Functor predicate) {
    Term head = headOf(clause);
    return split(head, head.has(predicate) ? null : Annotation.of(head));
  }

  private static Head split(Term head, @Nullable Annotation annotation) {
    if (annotation == null) {
      return new Head(head, Functor.of(head), null, Atom.NIL);
    }
    Compound dated = (Compound) head;
    return new Head(dated.arg(0), Functor.of(dated.arg(0)), annotation, dated.arg(1));
  }

  /** This head under the flat name that its predicate has in a module, or gets there. */
  private Head in(Atom module, Machine m, boolean defining) {
    Modules modules = Modules.of(m);
    Functor flat = defining ? modules.define(module, functor) : modules.find(module, functor);
    return new Head(flat.apply(Compound.argumentsOf(plain)), flat, annotation, when);
  }

  /** A head that may be qualified, under its flat name. */
  static Head resolve(Machine m, Term head, boolean defining) {
    if (!head.has(Qualified.FUNCTOR)) {
      return of(head, Database.of(m));
    }
    Qualified stripped = Qualified.checked(Qualified.USER, head);
    return of(stripped.term(), Database.of(m)).in(stripped.module(), m, defining);
  }

  /** A clause with a qualifier around it as one with the qualifier on its head and its body. */
  static Term distribute(Term clause) {
    if (!clause.has(Qualified.FUNCTOR)) {
      return clause;
    }
    Qualified stripped = Qualified.checked(Qualified.USER, clause);
    Term body = bodyOf(stripped.term());
    return Functor.RULE.apply(
        Qualified.FUNCTOR.apply(stripped.module(), headOf(stripped.term())),
        body == Atom.TRUE ? body : Qualified.of(stripped.module(), body).toTerm());
  }

  /** The module that qualifies a clause or a head. */
  static Atom moduleOf(Term term) {
    return term.has(Qualified.FUNCTOR)
        ? Qualified.of(Qualified.USER, term).module()
        : Qualified.USER;
  }

  static Term headOf(Term clause) {
    return clause.has(Functor.RULE) ? ((Compound) clause).arg(0) : clause;
  }

  /** The body of a clause term. */
  static Term bodyOf(Term clause) {
    return clause.has(Functor.RULE) ? ((Compound) clause).arg(1) : Atom.TRUE;
  }

  /** The arguments of a goal or head, dereferenced. */
  static Term[] argumentsOf(Term callable) {
    Term[] arguments = Compound.argumentsOf(callable);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].deref();
    }
    return arguments;
  }
}
