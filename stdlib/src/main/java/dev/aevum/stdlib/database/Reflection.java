package dev.aevum.stdlib.database;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.MODULE_FIRST;
import static dev.aevum.runtime.machine.Property.MODULE_SECOND;

import dev.aevum.engine.database.Directory;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Structures;
import java.util.ArrayList;
import java.util.List;

/** Tells which predicates the context reaches, and what they are. */
public final class Reflection {
  private Reflection() {}

  @Builtin(
      value = "current_predicate",
      properties = {ISO, MODULE_FIRST})
  public static Solutions currentPredicate(Machine m, Term indicator, Context context) {
    if (indicator.has(Qualified.FUNCTOR)) {
      return ModuleReflection.indicators(m, indicator, context);
    }
    Term name = indicator;
    Term arity = indicator;
    if (indicator.has(Functor.SLASH)) {
      name = ((Compound) indicator).arg(0);
      arity = ((Compound) indicator).arg(1);
    }
    if (!(name instanceof Var || name instanceof Atom)
        || !(arity instanceof Var || arity.isInteger() && ((Numeric) arity).toDouble() >= 0)) {
      throw Errors.type("predicate_indicator", indicator);
    }
    Directory directory = new Directory(m, context);
    List<Functor> candidates =
        name instanceof Atom atom && arity instanceof Int count && count.value == (int) count.value
            ? List.of(atom.functor((int) count.value))
            : named(name, directory.predicates(false));
    List<Term> found = new ArrayList<>();
    for (Functor functor : candidates) {
      if (isOwn(directory.kindOf(functor))) {
        found.add(functor.indicator());
      }
    }
    return Solutions.unifying(indicator, found);
  }

  @Builtin(value = "current_predicate", properties = MODULE_SECOND)
  public static Solutions currentPredicate(Machine m, Term name, Term head, Context context) {
    if (head.has(Qualified.FUNCTOR)) {
      return ModuleReflection.heads(m, name, head, context);
    }
    Directory directory = new Directory(m, context);
    List<Functor> candidates =
        head instanceof Var ? named(name, directory.predicates(false)) : List.of(Functor.of(head));
    List<Term> found = new ArrayList<>();
    for (Functor functor : candidates) {
      if (isOwn(directory.kindOf(functor))) {
        found.add(Functor.MINUS.apply(functor.name, Structures.skeleton(m, functor)));
      }
    }
    return Solutions.unifying(Functor.MINUS.apply(name, head), found);
  }

  @Builtin(value = "predicate_property", properties = MODULE_FIRST)
  public static Solutions predicateProperty(
      Machine m, Term subject, Term property, Context context) {
    Term head = subject.has(Qualified.FUNCTOR) ? ModuleReflection.flatHead(m, subject) : subject;
    Directory directory = new Directory(m, context);
    List<Functor> candidates =
        head instanceof Var ? directory.predicates(true) : List.of(Functor.of(head));
    List<Term> found = new ArrayList<>();
    for (Functor functor : candidates) {
      for (Term held : properties(directory, functor)) {
        if (m.canUnify(property, held)) {
          found.add(Functor.MINUS.apply(Structures.skeleton(m, functor), held));
        }
      }
    }
    return Solutions.unifying(Functor.MINUS.apply(head, property), found);
  }

  private static List<Term> properties(Directory directory, Functor functor) {
    Directory.Kind kind = directory.kindOf(functor);
    Atom defined = Atom.of("defined");
    Atom own = Atom.of("interpreted"); // SWI-Prolog's word for what is written in Prolog.
    if (kind == Directory.Kind.DYNAMIC) {
      Term count = Compound.of("number_of_clauses", Int.of(directory.clauseCount(functor)));
      return List.of(defined, Atom.of("dynamic"), count, own);
    }
    if (kind == Directory.Kind.BUILT_IN) {
      return List.of(defined, Atom.of("static"), Atom.of("built_in"));
    }
    return kind == Directory.Kind.STATIC ? List.of(defined, Atom.of("static"), own) : List.of();
  }

  static boolean isOwn(Directory.Kind kind) {
    return kind == Directory.Kind.DYNAMIC || kind == Directory.Kind.STATIC;
  }

  private static List<Functor> named(Term name, List<Functor> functors) {
    List<Functor> named = new ArrayList<>();
    for (Functor functor : functors) {
      if (name instanceof Var || name == functor.name) {
        named.add(functor);
      }
    }
    return named;
  }
}
