package dev.aevum.compiler.lower.quantity;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Conflicts;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Duplicates;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Turns a value, or an input with a key, into ordinary predicates. Its clauses move to the {@link
 * QuantityPart}s, and relays lead to them:
 *
 * <pre>
 *   tax(P, T) :- nonvar(P), '$whole_context'(W), W :&lt; tax$search(P, V), T = V.
 *   tax$search(P, V) :- ( one answer of tax$rules(P, V) -> true ; :^ tax$search(P, V) ).  % each unit
 *   tax$search(P, V) :- ( one answer of tax$global(P, V) -> true ; tax$default(P, V) ).      % global
 * </pre>
 *
 * The conditions are swept like any other, so a value is right over a period.
 */
public final class QuantityLowering {
  private final SourceProgram source;
  private final Quantity quantity;
  private final Position position;
  private final Predicate written;
  private final List<Predicate> inUnits = new ArrayList<>();
  private final Functor search;
  private final VarSource variables;

  private QuantityLowering(SourceProgram source, Quantity quantity, VarSource variables) {
    this.source = source;
    this.quantity = quantity;
    this.variables = variables;
    written = Objects.requireNonNull(source.global().remove(quantity.functor));
    position = written.position();
    search = QuantityPart.SEARCH.of(quantity.functor);
    source.units().stream()
        .map(unit -> unit.remove(quantity.functor))
        .filter(Objects::nonNull)
        .forEach(inUnits::add);
  }

  /** Changes a program that has passed its checks. */
  public static void lower(SourceProgram source) {
    VarSource variables = new VarSource();
    for (Quantity quantity : new Quantities(source.declarations(Quantity.DECLARATION)).all()) {
      if (quantity.isKeyed()) {
        new QuantityLowering(source, quantity, variables).lower();
      }
    }
  }

  private void lower() {
    if (quantity.isInput) {
      source
          .global()
          .declare(QuantityPart.SUPPLIED.of(quantity.functor), position)
          .declareDynamic();
    }
    for (Predicate rules : inUnits) {
      Term goal = newGoal();
      relay(
          rules.home(),
          as(search, goal),
          rules.position(),
          branch(
              answer(rules, goal), amendment(), Construct.SUPER.functor.apply(as(search, goal))));
    }
    Term last = newGoal();
    relay(
        source.global(),
        as(search, last),
        position,
        written.definitions().isEmpty()
            ? and(definedSomewhere(), absent(last))
            : branch(inWhole(answer(written, last)), Atom.TRUE, absent(last)));
    front(quantity.functor, true);
    front(QuantityPart.FROM_HERE.of(quantity.functor), false);
  }

  /** A predicate that callers see. A bound result is compared only after the look-up. */
  private void front(Functor name, boolean fromTop) {
    Term goal = newGoal();
    Term[] head = Compound.argumentsOf(goal);
    List<Term> bound = new ArrayList<>();
    List<Term> results = new ArrayList<>();
    for (int i = 0; i < head.length; i++) {
      if (quantity.arguments.get(i).isInput()) {
        DeclaredType type = quantity.arguments.get(i).type();
        boolean nests = !type.parts().isEmpty() || type.kind() == DeclaredType.Kind.TERM;
        bound.add(Compound.of(nests ? "ground" : "nonvar", head[i]));
      } else {
        head[i] = variables.newVar();
        results.add(Functor.EQUALS.apply(head[i], ((Compound) goal).arg(i)));
      }
    }
    Term found = fromTop ? inWhole(as(search, goal)) : as(search, goal);
    if (inUnits.stream().anyMatch(QuantityLowering::mayAnswerTwice)) {
      found = quantity.has("first") ? Compound.of("once", found) : agreed(found, goal, Atom.NIL);
    }
    Term supplied = as(QuantityPart.SUPPLIED.of(quantity.functor), goal);
    Term unbound = quantity.isInput ? supplied : Compound.of("$unbound_key", goal);
    Term keyed = quantity.isInput ? branch(supplied, Atom.TRUE, found) : found;
    relay(
        source.global(),
        name.apply(head),
        position,
        and(
            points(goal, true),
            bound.isEmpty() ? keyed : branch(and(bound), keyed, unbound),
            Compound.of(
                "$if_traced",
                Compound.of("$trace_comparison", quantity.functor.apply(head.clone()), goal)),
            and(results)));
  }

  /** Each instance of a unit that is in force is tried, and each theory of a union. */
  private static boolean mayAnswerTwice(Predicate rules) {
    Namespace unit = rules.home();
    return (unit.conditions() != null && unit.name().arity > 0)
        || TheoryUnits.theoryOf(unit.name()) != null;
  }

  /** Moves the clauses of one namespace, and gives the condition that finds their one answer. */
  private Term answer(Predicate rules, Term goal) {
    boolean single =
        quantity.has("first")
            || (Conflicts.areImpossible(quantity, rules, source.zonedTimeline())
                && !mayAnswerTwice(rules));
    boolean placed = !single && rules.tabling() == null;
    QuantityPart part =
        rules == written
            ? placed ? QuantityPart.PLACED_GLOBAL : QuantityPart.GLOBAL
            : placed ? QuantityPart.PLACED_RULES : QuantityPart.RULES;
    Functor name = part.of(quantity.functor);
    Predicate moved = rules.home().declare(name, rules.position());
    // Equal facts agree, so nothing needs to merge them.
    moved.declareDuplicates(Duplicates.KEEP);
    if (rules.tabling() != null) {
      moved.declareTabled(Objects.requireNonNull(rules.tabling()));
    }
    rules.definitions().forEach(definition -> moved.add(moved(definition, name)));
    Term place = placed ? variables.newVar() : Atom.NIL;
    Term call = and(as(name, goal, place), points(goal, false), typeChecks(goal, false, place));
    return single ? call : agreed(call, goal, place);
  }

  private static Definition moved(Definition definition, Functor name) {
    if (definition instanceof Clause clause) {
      Term place =
          Functor.MINUS.apply(
              Atom.of(clause.position().file().baseName()), Int.of(clause.position().line()));
      return new Clause(
          as(name, clause.head(), place),
          clause.dating(),
          clause.body(),
          clause.unitArguments(),
          clause.notation(),
          clause.scope(),
          clause.position());
    }
    Rows rows = (Rows) definition;
    Atom file = Atom.of(rows.file());
    List<DatedFact> facts =
        rows.facts().stream()
            .map(
                fact ->
                    new DatedFact(
                        as(name, fact.head(), Functor.MINUS.apply(file, Int.of(fact.line()))),
                        fact.start(),
                        fact.end(),
                        fact.line()))
            .toList();
    return new Rows(facts, rows.dated(), rows.position(), rows.file());
  }

  /** Runs a call to its end, and gives the result on which all its answers agree. */
  private Term agreed(Term call, Term goal, Term place) {
    Var agreement = variables.newVar();
    Term result = quantity.result(goal);
    Term each = and(call, Compound.of("$agree", agreement, result, place), Atom.FAIL);
    Term outcome = Compound.of("$agreed", agreement, result);
    return branch(
        and(Compound.of("$agreement", goal, agreement), Functor.SEMICOLON.apply(each, outcome)),
        Atom.TRUE,
        Atom.FAIL);
  }

  private Term typeChecks(Term goal, boolean ofKey, Term place) {
    List<Term> checks = new ArrayList<>();
    for (int i = 0; i < quantity.arguments.size(); i++) {
      TypedArgument argument = quantity.arguments.get(i);
      Term result = ((Compound) goal).arg(i);
      Term wrong = Compound.of("$wrong_type", goal, Int.of(i), place);
      if (argument.isInput() == ofKey) {
        checks.add(
            switch (argument.type().kind()) {
              case TERM -> Atom.TRUE;
              case DECIMAL -> branch(Compound.of("rational", result), Atom.TRUE, wrong);
              case ATOM, INTEGER ->
                  branch(argument.type().name().functor(1).apply(result), Atom.TRUE, wrong);
              default -> Compound.of("$check_type", goal, Int.of(i), place);
            });
      }
    }
    return and(checks);
  }

  /** A key or a result that is an unbound time stands for each of its points. */
  private Term points(Term goal, boolean ofKey) {
    List<Term> goals = new ArrayList<>();
    for (int i = 0; i < quantity.arguments.size(); i++) {
      TypedArgument argument = quantity.arguments.get(i);
      if (argument.isInput() == ofKey && argument.type().admitsTimes()) {
        goals.add(Compound.of("$time_points", ((Compound) goal).arg(i)));
      }
    }
    return and(goals);
  }

  private Term definedSomewhere() {
    return quantity.isInput
        ? Atom.TRUE
        : Compound.of("$defined_in_context", quantity.functor.indicator(), definers());
  }

  private Term amendment() {
    return Compound.of(
        "$if_traced",
        Compound.of("$trace_amendment", definers(), Atom.of(!written.definitions().isEmpty())));
  }

  private Term definers() {
    return Cons.list(inUnits.stream().map(rules -> rules.home().name().indicator()).toList());
  }

  /** What is done where nothing gives an answer. */
  private Term absent(Term goal) {
    Term fallback = quantity.option("default");
    if (fallback == null) {
      return quantity.has("required") ? Compound.of("$no_value", goal) : Atom.FAIL;
    }
    Iterator<Term> values = Cons.elements(fallback).iterator();
    Term[] head = new Term[quantity.functor.arity];
    Arrays.setAll(
        head, i -> quantity.arguments.get(i).isInput() ? variables.newVar() : values.next());
    Functor name = QuantityPart.DEFAULT.of(quantity.functor);
    source
        .global()
        .declare(name, position)
        .add(clause(source.global(), name.apply(head), Atom.TRUE, position));
    // A key of the wrong type matches nothing, and must not pass for one that has the default.
    return and(typeChecks(goal, true, Atom.NIL), as(name, goal));
  }

  private Term inWhole(Term goal) {
    Var whole = variables.newVar();
    return source.units().isEmpty()
        ? goal
        : and(Compound.of("$whole_context", whole), Construct.SWITCH.functor.apply(whole, goal));
  }

  private static void relay(Namespace home, Term head, Position position, Term body) {
    Predicate relay = home.declare(Functor.of(head), position);
    relay.declareRelay();
    relay.add(clause(home, head, body, position));
  }

  private static Clause clause(Namespace home, Term head, Term body, Position position) {
    return new Clause(
        head, null, body, Map.of(), Notation.NONE, new Clause.Scope(home, false), position);
  }

  private Term newGoal() {
    return quantity.functor.apply(
        Stream.generate(variables::newVar).limit(quantity.functor.arity).toArray(Term[]::new));
  }

  private static Term as(Functor name, Term goal) {
    return name.apply(Compound.argumentsOf(goal));
  }

  /** The place is passed only to a predicate that has an argument for it. */
  private static Term as(Functor name, Term goal, Term place) {
    Term[] arguments = Arrays.copyOf(Compound.argumentsOf(goal), name.arity);
    if (name.arity > Functor.of(goal).arity) {
      arguments[name.arity - 1] = place;
    }
    return name.apply(arguments);
  }

  private static Term branch(Term condition, Term then, Term otherwise) {
    return Functor.SEMICOLON.apply(Functor.ARROW.apply(condition, then), otherwise);
  }

  private static Term and(Term... goals) {
    return and(List.of(goals));
  }

  private static Term and(List<Term> goals) {
    Term all = Atom.TRUE;
    for (int i = goals.size() - 1; i >= 0; i--) {
      Term goal = goals.get(i);
      all = all == Atom.TRUE ? goal : goal == Atom.TRUE ? all : Functor.COMMA.apply(goal, all);
    }
    return all;
  }
}
