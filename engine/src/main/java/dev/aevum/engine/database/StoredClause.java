package dev.aevum.engine.database;

import dev.aevum.engine.goal.Bodies;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clause of a dynamic predicate. */
final class StoredClause {
  /** The value of {@link #erased} for a clause that is still there. */
  static final long NEVER = Long.MAX_VALUE;

  private static final Functor UNIT_ARGUMENT = Functor.of("$unit_argument", 2);
  private static final Term[] NO_SLOTS = {};

  /** The {@link #origin} of a clause that a goal asserted. */
  static final int ASSERTED = -1;

  /** The {@link #origin} of a fact that the caller supplied. */
  static final int INPUT = -2;

  /** Its place among the clauses that the source gave the predicate, unless it is negative. */
  int origin = ASSERTED;

  /** The head's arguments, detached. Indexes read their keys here. */
  final Term[] arguments;

  final @Nullable Validity validity;

  /** Null for a ground fact, which needs nothing but its arguments. */
  private final @Nullable Template template;

  /** Rises from the first clause of the predicate to the last. */
  long rank;

  /** The generation of the predicate in which the clause went. */
  long erased = NEVER;

  private record UnitArgument(int position, StoredPattern variable) {}

  private static final class Template {
    final int variables;
    final StoredPattern[] head;
    final List<UnitArgument> unitArguments = new ArrayList<>();
    final @Nullable StoredPattern body;
    final boolean cuts;

    Template(int variables, Term[] arguments, Term wholeBody) {
      this.variables = variables;
      head = new StoredPattern[arguments.length];
      for (int i = 0; i < head.length; i++) {
        head[i] = StoredPattern.of(arguments[i]);
      }
      Term rest = takeUnitArguments(wholeBody);
      body = rest == Atom.TRUE ? null : StoredPattern.of(rest);
      cuts = Bodies.hasCut(rest);
    }

    /** They are taken out of the body so that the annotation and {@code retract/1} see them. */
    private Term takeUnitArguments(Term wholeBody) {
      Term rest = wholeBody;
      while (true) {
        Term goal = rest.has(Functor.COMMA) ? ((Compound) rest).arg(0) : rest;
        if (!goal.has(UNIT_ARGUMENT) || !(((Compound) goal).arg(0) instanceof Int position)) {
          return rest;
        }
        StoredPattern variable = StoredPattern.of(((Compound) goal).arg(1));
        unitArguments.add(new UnitArgument((int) position.value, variable));
        rest = goal == rest ? Atom.TRUE : ((Compound) rest).arg(1);
      }
    }
  }

  /** Detaches terms, and stamps their variables 0, 1, ... */
  private static final class Numbering extends Copier {
    private final boolean shares;
    int count;

    Numbering(Machine m) {
      super(m);
      shares = !Program.of(m).overwrites();
    }

    @Override
    protected boolean sharesGround() {
      return shares;
    }

    @Override
    protected Term replace(Var variable) {
      return new Var(count++);
    }
  }

  /** Raises the errors of {@code assertz/1} for a bad body or annotation. */
  StoredClause(Machine m, Head head, Term body) {
    Numbering numbering = new Numbering(m);
    arguments = Head.argumentsOf(head.plain());
    for (int i = 0; i < arguments.length; i++) {
      if (!arguments[i].isAtomic()) {
        arguments[i] = numbering.copy(arguments[i]);
      }
    }
    Annotation annotation = head.annotation();
    validity = annotation == null ? null : Validity.of(m, annotation, numbering.copy(head.when()));
    Term goals = body == Atom.TRUE ? body : numbering.copy(Bodies.of(body));
    boolean groundFact = numbering.count == 0 && goals == Atom.TRUE;
    template = groundFact ? null : new Template(numbering.count, arguments, goals);
  }

  /** The same clause, for a predicate of another machine. */
  StoredClause(Machine m, StoredClause original) {
    arguments = original.arguments;
    validity = original.validity == null ? null : original.validity.on(Timeline.of(m));
    template = original.template;
    origin = original.origin;
  }

  boolean isGroundFact() {
    return template == null;
  }

  long start() {
    return validity == null ? Timeline.BEGINNING : validity.start();
  }

  long end() {
    return validity == null ? Timeline.INF : validity.end();
  }

  boolean sharesUnitArguments() {
    return template != null && !template.unitArguments.isEmpty();
  }

  boolean isRule() {
    return template != null && template.body != null;
  }

  boolean cuts() {
    return template != null && template.cuts;
  }

  /** Whether no argument of a goal, dereferenced when it was called, clashes at the top. */
  boolean couldMatch(Term[] goal) {
    for (int i = 0; i < goal.length; i++) {
      Term asked = goal[i];
      Term own = arguments[i];
      if (asked != own && !(asked instanceof Var) && !(own instanceof Var) && clash(asked, own)) {
        return false;
      }
    }
    return true;
  }

  private static boolean clash(Term a, Term b) {
    if (a instanceof Int x) {
      return !(b instanceof Int y && x.value == y.value);
    }
    if (a instanceof Compound x) {
      return !b.has(x.functor);
    }
    return a instanceof Atom || !a.equals(b);
  }

  /**
   * Unifies the head with a goal's arguments, and the unit's arguments with the top of the context.
   *
   * @return the slots of this use of the clause, or null for failure
   */
  @Nullable Term @Nullable [] unifyHead(Machine m, Term[] goal, Context context) {
    if (template == null) {
      for (int i = 0; i < goal.length; i++) {
        if (!m.unify(goal[i], Program.of(m).isolate(arguments[i]))) {
          return null;
        }
      }
      return NO_SLOTS;
    }
    @Nullable Term[] slots = new Term[template.variables];
    for (int i = 0; i < goal.length; i++) {
      if (!template.head[i].unify(m, goal[i], slots)) {
        return null;
      }
    }
    for (int i = 0; i < template.unitArguments.size(); i++) {
      UnitArgument shared = template.unitArguments.get(i);
      if (!(context.descriptor() instanceof Compound unit)
          || !shared.variable.unify(m, unit.arg(shared.position), slots)) {
        return null;
      }
    }
    return slots;
  }

  Term body(Machine m, @Nullable Term[] slots) {
    return template == null || template.body == null ? Atom.TRUE : template.body.build(m, slots);
  }
}
