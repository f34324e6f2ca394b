package dev.aevum.stdlib.database;

import dev.aevum.engine.database.Directory;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Structures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which predicates a module sees. */
final class ModuleReflection {
  private ModuleReflection() {}

  /** The solutions of {@code current_predicate(Module:Name/Arity)}, where any part may be open. */
  static Solutions indicators(Machine m, Term qualified, Context context) {
    Term spec = innermost(qualified);
    Term indicator = ((Compound) spec).arg(1);
    if (!(indicator instanceof Var) && !indicator.has(Functor.SLASH)) {
      throw Errors.type("predicate_indicator", indicator);
    }
    Functor known =
        indicator instanceof Compound parts
                && parts.arg(0) instanceof Atom name
                && parts.arg(1) instanceof Int arity
                && arity.value >= 0
                && arity.value == (int) arity.value
            ? name.functor((int) arity.value)
            : null;
    List<Term> found = new ArrayList<>();
    for (Atom module : modules(m, spec)) {
      for (Functor functor : defined(m, module, known, spec, context)) {
        found.add(Qualified.FUNCTOR.apply(module, functor.indicator()));
      }
    }
    return Solutions.unifying(spec, found);
  }

  /** The solutions of {@code current_predicate(Name, Module:Head)}. */
  static Solutions heads(Machine m, Term name, Term qualified, Context context) {
    Term spec = innermost(qualified);
    Term head = ((Compound) spec).arg(1);
    Functor known = head instanceof Var ? null : Functor.of(head);
    List<Term> found = new ArrayList<>();
    for (Atom module : modules(m, spec)) {
      for (Functor functor : defined(m, module, known, spec, context)) {
        Term skeleton = Qualified.FUNCTOR.apply(module, Structures.skeleton(m, functor));
        found.add(Functor.MINUS.apply(functor.name, skeleton));
      }
    }
    return Solutions.unifying(Functor.MINUS.apply(name, spec), found);
  }

  /** A head with the flat name of its predicate. */
  static Term flatHead(Machine m, Term qualified) {
    Qualified head = Qualified.checked(Qualified.USER, qualified);
    return head.term() instanceof Var
        ? head.term()
        : Modules.of(m)
            .find(head.module(), Functor.of(head.term()))
            .apply(Compound.argumentsOf(head.term()));
  }

  private static Term innermost(Term qualified) {
    Qualified stripped = Qualified.of(Qualified.USER, qualified);
    return stripped.term().has(Qualified.FUNCTOR) ? stripped.term() : stripped.toTerm();
  }

  private static Collection<Atom> modules(Machine m, Term spec) {
    return ((Compound) spec).arg(0) instanceof Atom module ? List.of(module) : Modules.of(m).all();
  }

  /** Inherited predicates count only when both the module and the predicate are given. */
  private static List<Functor> defined(
      Machine m, Atom module, @Nullable Functor known, Term spec, Context context) {
    Directory directory = new Directory(m, context);
    Collection<Functor> candidates;
    if (known != null && ((Compound) spec).arg(0) == module) {
      candidates = List.of(known);
    } else {
      candidates = Modules.of(m).names(module);
      if (module == Qualified.USER) {
        candidates.addAll(directory.predicates(false));
      }
    }
    List<Functor> defined = new ArrayList<>();
    for (Functor functor : candidates) {
      if (Reflection.isOwn(directory.kindOf(Modules.of(m).find(module, functor)))) {
        defined.add(functor);
      }
    }
    return defined;
  }
}
