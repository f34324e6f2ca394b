package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.goal.ClassOperators;
import dev.aevum.store.goal.GoalReader;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the clauses that a class stands for (thesis 8.4).
 *
 * <pre>
 * class pet.      :- unit(pet(Oid, Name)).      :- unit([]).
 * name: text.     oid(Oid).                     pet(A) :- '$class_goal'(pet(A)).
 *                 name(Name).                   pet(A, B) :- '$class_goal'(pet(A, B)).
 *                 item :- '$class_item'.        ...
 * </pre>
 */
final class ClassUnits {
  /** A named goal may repeat an attribute or a method. */
  private static final int SPARE_ARGUMENTS = 4;

  private static final Atom ITEM = Atom.of("item");
  private static final Atom NOW = Atom.of("now");

  private final ProgramBuilder program;
  private final Diagnostics diagnostics;
  private final Map<StoredClass, Integer> methodCounts = new HashMap<>();

  ClassUnits(ProgramBuilder program, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
  }

  void defineOperators(Position position) {
    String why = "belongs to classes in a program that has an .isto file";
    for (Functor operator :
        List.of(ClassOperators.INSERT, ClassOperators.DELETE, ClassOperators.CHANGE)) {
      Term head = general(operator);
      add(program.global(), head, Compound.of("$class_update", head, NOW), Map.of(), position, why);
    }
    Term dated = general(ClassOperators.DATED);
    Term body = Compound.of("$class_at", Compound.argumentsOf(dated));
    add(program.global(), dated, body, Map.of(), position, why);
    program.declareMeta(program.global(), ClassOperators.DATED, Binding.SENSITIVE + "?");
  }

  /** Defines a class after its superclass, and gives the declarations of its methods. */
  List<Term> define(StoredClass of, Written name) {
    Namespace unit = program.unit(Functor.of(of.name, 1 + of.own.size()));
    List<Term> methods = new ArrayList<>();
    for (Predicate method : unit.predicates()) {
      Functor functor = method.functor();
      methods.add(Compound.of("method", name.term(), functor.name, Int.of(functor.arity)));
      if (functor.arity == 1
          && of.attributes.subList(0, of.offset()).stream()
              .anyMatch(inherited -> inherited.name().equals(functor.name.name))) {
        diagnostics.error(
            method.position(), Wording.indicator(functor) + " is part of class " + of.superclass);
      }
    }
    methodCounts.put(of, methods.size() + methodCounts.getOrDefault(of.superclass, 0));
    defineUnit(of, unit, name.position());
    defineGoals(of, name);
    return methods;
  }

  private void defineUnit(StoredClass of, Namespace unit, Position position) {
    String why = "is part of class " + of;
    Var oid = program.variables().newVar();
    add(unit, GoalReader.OID.apply(oid), Atom.TRUE, Map.of(0, oid), position, why);
    add(unit, ITEM, Atom.of("$class_item"), Map.of(), position, why);
    Set<Functor> defined = new HashSet<>(List.of(GoalReader.OID));
    for (int i = 0; i < of.own.size(); i++) {
      ClassAttribute attribute = of.own.get(i);
      Functor accessor = Functor.of(attribute.name(), 1);
      // An attribute such as number leaves the built-in alone; named goals still reach it.
      if (!IsoBuiltins.contains(accessor) && defined.add(accessor)) {
        Var slot = program.variables().newVar();
        boolean part = attribute.type() == ValueType.REFERENCE;
        Term value = part ? program.variables().newVar() : slot;
        Term body = part ? Compound.of("$class_part", slot, value) : Atom.TRUE;
        add(unit, accessor.apply(value), body, Map.of(i + 1, slot), position, why);
      }
    }
  }

  private void defineGoals(StoredClass of, Written name) {
    int members = 1 + of.attributes.size() + methodCounts.getOrDefault(of, 0);
    int most = Math.min(members + SPARE_ARGUMENTS, ProgramBuilder.MAX_ARITY);
    for (int arity = 1; arity <= most; arity++) {
      Functor functor = Functor.of(of.name, arity);
      if (IsoBuiltins.contains(functor)) {
        diagnostics.error(
            name.position(),
            Wording.indicator(functor) + " is built in, so " + of + " cannot name a class",
            "choose another name");
        return;
      }
      Term head = general(functor);
      String why = "is a goal on class " + of;
      add(program.global(), head, Compound.of("$class_goal", head), Map.of(), name.position(), why);
    }
  }

  private Term general(Functor functor) {
    Term[] arguments = new Term[functor.arity];
    Arrays.setAll(arguments, unused -> program.variables().newVar());
    return functor.apply(arguments);
  }

  private void add(
      Namespace home,
      Term head,
      Term body,
      Map<Integer, Var> shared,
      Position position,
      String why) {
    Functor functor = Functor.of(head);
    Predicate taken = home.find(functor);
    if (taken != null) {
      diagnostics.error(
          taken.position(),
          Wording.indicator(functor) + " " + why + ", and cannot be defined",
          "choose another name");
      return;
    }
    Clause.Scope scope = new Clause.Scope(home, false);
    home.declare(functor, position)
        .add(new Clause(head, null, body, shared, Notation.NONE, scope, position));
  }
}
