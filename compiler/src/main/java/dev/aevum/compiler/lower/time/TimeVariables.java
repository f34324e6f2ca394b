package dev.aevum.compiler.lower.time;

import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.LibraryModes;
import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables of a program that may hold a time, or an unbound one. Only goals on those pay
 * for a {@link TimeGuard}.
 *
 * <p>Variables and argument positions that a value can pass between make one class. In {@code start
 * at S, unstopped(S)}, S and the argument of unstopped/1 are in a class that an annotation may
 * leave unbound, so the negation inside unstopped/1 gets a guard.
 */
public final class TimeVariables {
  private static final int TIME = 1;
  private static final int UNBOUND = 2;

  /** Some goal that is not logical depends on the class. */
  private static final int INSPECTED = 4;

  /** The class passes through a goal that the source does not name, and which may do anything. */
  private static final int ESCAPES = 8;

  private static final Functor MIN = Functor.of("min", 2);
  private static final Functor MAX = Functor.of("max", 2);

  private final Library library;
  private final Set<Functor> own = new HashSet<>();
  private final Map<Object, Node> nodes = new HashMap<>();

  /**
   * The arguments that a cut or a table depends on. No guard inside the predicate comes in time.
   */
  private final Map<Functor, Long> committing = new HashMap<>();

  /** For finding guards, every predicate of the program may be taken to prune. */
  private final Purity.Oracle cautious = functor -> own.contains(functor) ? Purity.PRUNING : null;

  private boolean anyUnbound;
  private boolean assertsRules;

  private record Argument(Functor functor, int index) {}

  private static final class Node {
    private Node parent = this;
    private int flags;

    Node root() {
      Node node = this;
      while (node.parent != node) {
        node.parent = node.parent.parent;
        node = node.parent;
      }
      return node;
    }

    void join(Node other) {
      Node root = root();
      root.flags |= other.root().flags;
      other.root().parent = root;
    }
  }

  /** Knows of no time: the standard library places its guards by hand. */
  public TimeVariables(Library library) {
    this.library = library;
  }

  public TimeVariables(SourceProgram source, Library library) {
    this(library);
    source.predicates().forEach(predicate -> own.add(predicate.functor()));
    for (Predicate predicate : source.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause && !clause.isGroundFact()) {
          visit(predicate, clause);
        }
      }
    }
    for (Predicate predicate : source.predicates()) {
      for (int i = 0; assertsRules && predicate.isDynamic() && i < predicate.functor().arity; i++) {
        node(new Argument(predicate.functor(), i)).root().flags |= ESCAPES;
      }
    }
    for (Node node : nodes.values()) {
      Node root = node.root();
      root.flags |= anyUnbound && (root.flags & ESCAPES) != 0 ? TIME | UNBOUND : 0;
    }
    for (Predicate predicate : source.predicates()) {
      if (predicate.tabling() != null) {
        committing.merge(
            predicate.functor(),
            arguments(predicate.functor(), INSPECTED, INSPECTED),
            (a, b) -> a | b);
      }
    }
  }

  boolean mayBeTime(Term term) {
    return term instanceof Var && has(term, TIME);
  }

  /** Whether any goal of the program may leave a time unbound. */
  boolean hasUnbound() {
    return anyUnbound;
  }

  /** The variables of a term that may be unbound times. */
  List<Term> unbound(Term term) {
    return Subterms.variables(term).stream()
        .filter(each -> has(each, UNBOUND))
        .map(Term.class::cast)
        .toList();
  }

  /** The arguments, a bit each, that a call from compiled code has to guard. */
  long guardedByCallers(Functor functor) {
    return committing.getOrDefault(functor, 0L);
  }

  /** As {@link #guardedByCallers}, for a query, whose times the program may not expect. */
  long guardedByQueries(Functor functor) {
    return guardedByCallers(functor) | arguments(functor, INSPECTED | UNBOUND, INSPECTED);
  }

  private long arguments(Functor functor, int mask, int flags) {
    long bits = 0;
    for (int i = 0; i < functor.arity; i++) {
      Node node = nodes.get(new Argument(functor, i));
      bits |= node != null && (node.root().flags & mask) == flags ? TimeGuard.whole(i) : 0;
    }
    return bits;
  }

  private boolean has(Term variable, int flag) {
    Node node = nodes.get(variable);
    return node != null && (node.root().flags & flag) != 0;
  }

  private Node node(Object key) {
    return nodes.computeIfAbsent(key, unused -> new Node());
  }

  private void mark(Term term, int flags) {
    anyUnbound |= (flags & UNBOUND) != 0;
    Subterms.variables(term).forEach(variable -> node(variable).root().flags |= flags);
  }

  private void join(Term term, Node node) {
    Subterms.variables(term).forEach(variable -> node.join(node(variable)));
  }

  /** Joins the arguments of a goal, a closure or a descriptor with the positions that get them. */
  private void pass(Term term, Functor functor) {
    for (int i = 0; term instanceof Compound call && i < call.functor.arity; i++) {
      join(call.arg(i), node(new Argument(functor, i)));
    }
  }

  private void visit(Predicate predicate, Clause clause) {
    Term head = clause.head();
    pass(head, predicate.functor());
    clause
        .unitArguments()
        .forEach((i, variable) -> join(variable, node(new Argument(predicate.home().name(), i))));
    Dating dating = clause.dating();
    Set<Var> points = new HashSet<>();
    if (dating != null) {
      mark(dating.when(), TIME);
      points.addAll(dating.kind() == Annotation.AT ? Subterms.variables(dating.when()) : Set.of());
    }
    visit(clause.body().deref(), points);
    // A point that the head gives away may stay unbound, where the period is dense or endless.
    for (Var point : points) {
      for (Var argument : Subterms.variables(head)) {
        mark(point, node(point).root() == node(argument).root() ? UNBOUND : 0);
      }
    }
    if (Bodies.hasCut(clause.body()) && !predicate.isDynamic()) {
      Term guard = Bodies.beforeLastCut(clause.body());
      mark(guard, INSPECTED);
      long tested = tested(head, guard);
      for (int i = 0; head instanceof Compound call && i < call.functor.arity; i++) {
        mark(call.arg(i), (tested & TimeGuard.whole(i)) != 0 ? INSPECTED : 0);
      }
      committing.merge(predicate.functor(), tested, (a, b) -> a | b);
    }
  }

  /** The arguments of a head on which reaching a cut depends. */
  private static long tested(Term head, Term beforeCut) {
    Map<Term, Integer> occurrences = new HashMap<>();
    Subterms walk = new Subterms(new Cons(head, beforeCut));
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var) {
        occurrences.merge(next, 1, Integer::sum);
      }
    }
    long bits = 0;
    for (int i = 0; head instanceof Compound call && i < call.functor.arity; i++) {
      Term pattern = call.arg(i);
      boolean outermost =
          !(pattern instanceof Var)
              && Arrays.stream(Compound.argumentsOf(pattern))
                  .allMatch(part -> occurrences.getOrDefault(part.deref(), 0) == 1);
      bits |=
          outermost
              ? TimeGuard.outermost(i)
              : occurrences.getOrDefault(pattern, 0) == 1 ? 0 : TimeGuard.whole(i);
    }
    return bits;
  }

  /** The points are the variables for the clause's own, which {@link DatedClause} sees to. */
  private void visit(Term body, Set<Var> points) {
    Term goal = body;
    for (; goal.has(Functor.COMMA); goal = ((Compound) goal).arg(1)) {
      visit(((Compound) goal).arg(0), points);
    }
    if (!(goal instanceof Compound call)) {
      mark(goal, ESCAPES);
      return;
    }
    TimeGuard guard = TimeGuard.of(call, cautious);
    if (guard != null) {
      mark(new Cons(guard.values(), guard.goal()), INSPECTED);
    }
    Construct construct = Construct.of(call);
    if (construct != null) {
      for (int i = 0; i < call.functor.arity; i++) {
        if (construct.holdsGoal(i)) {
          visit(call.arg(i), points);
        } else {
          visitUnits(call.arg(i), points);
        }
      }
      return;
    }
    if (own.contains(call.functor)) {
      pass(call, call.functor);
      visitData(Cons.list(Compound.argumentsOf(call)), points);
    }
    if (Annotations.hasShape(call)) {
      visitTime(call, points);
      visit(call.arg(0), points);
    } else if (!own.contains(call.functor)) {
      visitLibrary(call, points);
    }
  }

  /** Data may be called or asserted later. */
  private void visitData(Term argument, Set<Var> points) {
    Subterms walk = new Subterms(argument);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part.has(Annotations.AT) && !own.contains(Annotations.AT)) {
        visitTime((Compound) part, points);
      } else if (part instanceof Compound fact && own.contains(fact.functor)) {
        pass(fact, fact.functor);
      }
      assertsRules |= part.has(Functor.RULE);
    }
  }

  private void visitTime(Compound annotation, Set<Var> points) {
    for (Var variable : Subterms.variables(annotation.arg(1))) {
      boolean open = annotation.functor == Annotations.AT && !points.contains(variable);
      mark(variable, open ? TIME | UNBOUND : TIME);
    }
  }

  private void visitUnits(Term units, Set<Var> points) {
    if (Annotation.of(units) != null) {
      visitTime((Compound) units, points);
      visitUnits(((Compound) units).arg(0), points);
    } else if (units instanceof Cons list) {
      visitUnits(list.arg(0), points);
      visitUnits(list.arg(1), points);
    } else if (units instanceof Compound descriptor) {
      pass(descriptor, descriptor.functor);
    } else {
      mark(units, ESCAPES);
    }
  }

  private void visitLibrary(Compound call, Set<Var> points) {
    switch (call.functor.toString()) {
      case "time_between/3" -> mark(call.arg(2), TIME | UNBOUND);
      case "timeline/3" -> mark(call.arg(2), TIME);
      case "fd_min/2", "fd_inf/2" -> mark(call.arg(1), TIME);
      case "now/1" -> {
        mark(call, TIME);
        points.addAll(Subterms.variables(call));
      }
      case "is/2" -> {
        if (call.arg(1) instanceof Var || call.arg(1).has(MIN) || call.arg(1).has(MAX)) {
          join(call, new Node());
        }
      }
      default -> {}
    }
    if (Purity.ofLibrary(call.functor) == Purity.FUNCTIONAL || TimeGuard.isReflective(call)) {
      return;
    }
    Symbol symbol = library.find(call.functor);
    String modes = symbol == null ? "" : LibraryModes.of(call.functor, symbol.meta());
    Node data = new Node();
    for (int i = 0; i < call.functor.arity; i++) {
      char mode = i < modes.length() ? modes.charAt(i) : '?';
      Term argument = call.arg(i);
      if (mode == '0' || mode == '^') {
        visit(argument, points);
      } else if (mode == Binding.GRAMMAR
          || (Character.isDigit(mode) && !isOwnClosure(argument, mode - '0'))) {
        // A lambda, a grammar body or a variable may leave any of the arguments unbound.
        mark(call, ESCAPES);
        visitData(argument, points);
      } else if (Character.isDigit(mode)) {
        Functor closure = Functor.of(argument);
        Functor called = closure.name.functor(closure.arity + mode - '0');
        pass(argument, called);
        for (int added = closure.arity; added < called.arity; added++) {
          data.join(node(new Argument(called, added)));
        }
      } else {
        join(argument, data);
        visitData(argument, points);
      }
    }
    if (symbol == null) {
      // Nobody defines it, so only an assertion can.
      mark(call, ESCAPES);
    }
  }

  private boolean isOwnClosure(Term closure, int missing) {
    return closure.isCallable()
        && own.contains(Functor.of(closure).name.functor(Functor.of(closure).arity + missing));
  }
}
