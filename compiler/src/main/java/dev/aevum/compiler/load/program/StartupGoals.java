package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.load.syntax.ClauseNotation;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The goals that run before a query. Each is the body of a predicate of its own, named after its
 * place, so that it is checked and compiled like any other, and sees its module or unit.
 */
public final class StartupGoals {
  private static final Functor EXTEND = Functor.of(":>", 2);

  private final Namespace global;
  private final VarSource variables;
  private final List<Term> goals = new ArrayList<>();
  private final Map<FileState, List<Term>> afterFile = new HashMap<>();
  private final Map<Namespace, List<Term>> ofTests = new HashMap<>();
  private @Nullable Term main;

  StartupGoals(Namespace global, VarSource variables) {
    this.variables = variables;
    this.global = global;
  }

  /** A plain directive, which runs in the order of reading. */
  public void now(Written goal, FileState state) {
    goalsOf(state).add(define(goal, state));
  }

  /** Repeats what a hook did at compile time. */
  public void replay(Term effect, FileState state) {
    goalsOf(state).add(Copier.detach(effect));
  }

  /** An {@code initialization} goal, which waits for the directives of its file. */
  public void afterFile(Written goal, FileState state) {
    afterFile.computeIfAbsent(state, unused -> new ArrayList<>()).add(define(goal, state));
  }

  /** The goal of a script, which runs last and then halts. */
  public void asMain(Written goal, FileState state) {
    Term succeeded = Functor.ARROW.apply(define(goal, state), Atom.of("halt"));
    main = Functor.SEMICOLON.apply(succeeded, Compound.of("halt", Int.of(1)));
  }

  public void endFile(FileState state) {
    goalsOf(state).addAll(afterFile.getOrDefault(state, List.of()));
  }

  private List<Term> goalsOf(FileState state) {
    return state.isTest()
        ? ofTests.computeIfAbsent(state.home(), unused -> new ArrayList<>())
        : goals;
  }

  /** The goals of a module of tests, which are no part of the program's start-up. */
  public List<Term> ofTests(Namespace module) {
    return ofTests.getOrDefault(module, List.of());
  }

  /** Tests start from what a script has before its main goal. */
  List<Term> declarations(boolean withMain) {
    return Stream.concat(goals.stream(), Stream.ofNullable(withMain ? main : null))
        .map(goal -> Compound.of("initialization", goal))
        .toList();
  }

  private Term define(Written goal, FileState state) {
    Namespace home = state.isTest() ? state.home() : global;
    Position position = goal.position();
    String place =
        FileNames.text(FileNames.path(position.file().name()).getFileName())
            + ":"
            + position.line();
    Atom name = Atom.of("$directive at " + place);
    if (home.find(name.functor(0)) != null) {
      name = Atom.of(name.name + " (" + home.predicates().size() + ")");
    }
    Term body = goal.term();
    Clause.Scope scope = state.scope();
    if (state.isIn(Namespace.Kind.UNIT)) {
      body = EXTEND.apply(descriptor(state, goal.notation()), body);
      scope = new Clause.Scope(global, scope.exactDecimals());
    }
    Notation notation = new ClauseNotation(goal.notation(), null, goal);
    home.declare(name.functor(0), position)
        .add(new Clause(name, null, body, Map.of(), notation, scope, position));
    return home == global ? name : Qualified.FUNCTOR.apply(home.qualifier(), name);
  }

  private Term descriptor(FileState state, Notation notation) {
    Functor unit = state.namespace().name();
    Map<Integer, Var> named = state.unitArguments(notation);
    Term[] arguments = new Term[unit.arity];
    Arrays.setAll(arguments, i -> named.getOrDefault(i, variables.newVar()));
    return unit.apply(arguments);
  }
}
