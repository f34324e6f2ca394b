package dev.aevum.compiler.load.program;

import dev.aevum.compiler.chronolog.Premise;
import dev.aevum.compiler.chronolog.Premise.TemporalAtom;
import dev.aevum.compiler.chronolog.SectionLowering;
import dev.aevum.compiler.chronolog.TemporalClause;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Tabling;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gathers the clauses that follow {@code :- chronolog(Name)}, and refuses what has no meaning
 * there.
 */
public final class ChronologSection {
  private static final Functor FIRST = Functor.of("first", 1);
  private static final Functor NEXT = Functor.of("next", 1);
  private static final Functor PREV = Functor.of("prev", 1);
  static final List<Atom> OPERATORS = List.of(FIRST.name, NEXT.name, PREV.name);
  static final int PRIORITY = 900;

  private static final String LEAVE = "end the section with :- unit([]). before it";
  private static final int MAX_ALTERNATIVES = 4096;
  private static final Set<String> TRUTH_VALUES = Set.of("true/0", "fail/0", "false/0");
  private static final Set<String> CONSTRUCTS =
      Set.of(
          ",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1", "not/1", "!/0", ":/2", ":-/2", "-->/2",
          "=>/2", "./2", ":>/2", ":</2", "::/2");
  private static final Set<String> DIRECTIVES =
      Set.of("chronolog/1", "unit/1", "theory/1", "op/3", "set_prolog_flag/2", "include/1");

  private final Written name;
  private final Clause.Scope scope;
  private final Diagnostics diagnostics;
  private final List<TemporalClause> clauses = new ArrayList<>();
  private final Map<Functor, Position> called = new LinkedHashMap<>();

  ChronologSection(Written name, Clause.Scope scope, Diagnostics diagnostics) {
    this.name = name;
    this.scope = scope;
    this.diagnostics = diagnostics;
  }

  /** Refuses a directive that would seem to be about the section's predicates. */
  public static void admit(Written directive) {
    Written plain = Annotations.hasShape(directive.term()) ? directive.arg(0) : directive;
    if (plain.term().isCallable() && !DIRECTIVES.contains(key(plain))) {
      throw new LoadError(
          directive,
          "a Chronolog section cannot hold the directive "
              + Wording.indicator(Functor.of(plain.term())),
          LEAVE);
    }
  }

  public void add(Written clause, Clause.Scope where) {
    boolean rule = clause.has(Functor.RULE);
    List<TemporalAtom> heads = new ArrayList<>();
    addHeads(rule ? clause.arg(0) : clause, false, 0, heads);
    List<List<Premise>> bodies = rule ? alternatives(clause.arg(1), false, 0) : List.of(List.of());
    bodies.forEach(body -> clauses.add(new TemporalClause(heads, body, where, clause.position())));
    clause
        .notation()
        .singletons()
        .forEach(
            (variable, offset) -> {
              if (!variable.startsWith("_")) {
                diagnostics.warning(
                    Warning.SINGLETON,
                    new Position(clause.position().file(), offset),
                    "the variable " + variable + " appears only once",
                    null);
              }
            });
  }

  private void addHeads(Written head, boolean anchored, long offset, List<TemporalAtom> heads) {
    if (head.has(Functor.SEMICOLON)) {
      addHeads(head.arg(0), anchored, offset, heads);
      addHeads(head.arg(1), anchored, offset, heads);
    } else if (isTemporal(head)) {
      addHeads(head.arg(0), anchored || head.has(FIRST), moved(head, offset), heads);
    } else {
      heads.add(
          new TemporalAtom(
              atom(head, "head", "a head is one atom, or several joined by ;"), anchored, offset));
    }
  }

  /** A body as a disjunction of conjunctions. */
  private List<List<Premise>> alternatives(Written body, boolean anchored, long offset) {
    if (isTemporal(body)) {
      return alternatives(body.arg(0), anchored || body.has(FIRST), moved(body, offset));
    }
    if (!body.has(Functor.COMMA) && !body.has(Functor.SEMICOLON)) {
      return List.of(List.of(premise(body, anchored, offset)));
    }
    List<List<Premise>> left = alternatives(body.arg(0), anchored, offset);
    List<List<Premise>> right = alternatives(body.arg(1), anchored, offset);
    if (body.has(Functor.SEMICOLON)) {
      return joined(left, right);
    }
    if ((long) left.size() * right.size() > MAX_ALTERNATIVES) {
      throw new LoadError(
          body,
          "this body has more than " + MAX_ALTERNATIVES + " alternatives",
          "give some of its disjunctions a predicate of their own");
    }
    return left.stream()
        .flatMap(before -> right.stream().map(after -> joined(before, after)))
        .toList();
  }

  private static <T> List<T> joined(List<T> left, List<T> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  private Premise premise(Written goal, boolean anchored, long offset) {
    if (goal.term().isCallable()
        && (TRUTH_VALUES.contains(key(goal))
            || LibraryProperties.has(Functor.of(goal.term()), Property.TEST))) {
      return new Premise.Test(goal.term());
    }
    Term atom = atom(goal, "body", "a body holds the section's own atoms, is/2 and comparisons");
    called.putIfAbsent(Functor.of(atom), goal.position());
    return new TemporalAtom(atom, anchored, offset);
  }

  private static Term atom(Written atom, String part, String hint) {
    if (!atom.term().isCallable()) {
      throw LoadError.expected("an atom such as light(green)", atom, null);
    }
    if (Annotations.hasShape(atom.term()) && !atom.isFunctional()) {
      throw new LoadError(
          atom,
          "a Chronolog clause cannot hold an annotation",
          "say when with first, next and prev");
    }
    Functor functor = Functor.of(atom.term());
    if (CONSTRUCTS.contains(key(atom)) || IsoBuiltins.contains(functor)) {
      throw new LoadError(
          atom,
          "the " + part + " of a Chronolog clause cannot hold " + Wording.indicator(functor),
          hint);
    }
    if (functor.arity > ProgramBuilder.MAX_ARITY - 2) {
      throw new LoadError(
          atom,
          "a Chronolog atom may have at most " + (ProgramBuilder.MAX_ARITY - 2) + " arguments",
          null);
    }
    return atom.term();
  }

  private static boolean isTemporal(Written term) {
    return term.has(FIRST) || term.has(NEXT) || term.has(PREV);
  }

  private static long moved(Written operator, long offset) {
    return operator.has(FIRST) ? 0 : operator.has(NEXT) ? offset + 1 : offset - 1;
  }

  private static String key(Written callable) {
    Functor functor = Functor.of(callable.term());
    return functor.name.name + "/" + functor.arity;
  }

  /** Adds the Prolog for the section, once all of it has been read. */
  void lowerInto(ProgramBuilder program) {
    clauses.forEach(clause -> clause.heads().forEach(head -> called.remove(head.predicate())));
    called.forEach(
        (predicate, position) ->
            diagnostics.warning(
                Warning.UNDEFINED,
                position,
                Wording.indicator(predicate)
                    + " is never true: no clause of "
                    + name.text()
                    + " has it in its head",
                "a Chronolog section sees only its own predicates"));
    for (SectionLowering.Lowered lowered :
        SectionLowering.lower(
            (Atom) name.term(), clauses, scope, name.position(), program.variables())) {
      Clause clause = lowered.clause();
      Predicate predicate = program.global().declare(Functor.of(clause.head()), clause.position());
      predicate.add(clause);
      if (lowered.tabled() && predicate.tabling() == null) {
        predicate.declareTabled(new Tabling(List.of(), name, scope));
      }
    }
  }
}
