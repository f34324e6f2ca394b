package dev.aevum.compiler.lower.theory;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.database.IsoBuiltins;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.theory.ListedClause;
import dev.aevum.runtime.theory.TheoryUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Adds the units that {@code demo/2} runs in. The loader has made each theory a unit already.
 *
 * <ul>
 *   <li>A union of theories that is written in the source becomes one more unit, with their clauses
 *       in a row. Under it, and under a single theory, calls are as direct as in a plain program.
 *   <li>Every other expression is served by the {@link OpenUnit}, which also lies beneath those.
 * </ul>
 */
public final class Theories {
  /** The unions together may copy this many clauses and rows; the rest go through the open unit. */
  private static final int MOST_COPIED = 50_000;

  private static final Functor UNION = Functor.of("\\/", 2);

  private final Map<Atom, Namespace> theories = new LinkedHashMap<>();
  private final Map<List<Atom>, Namespace> unions = new LinkedHashMap<>();
  private final Map<Functor, Position> listed = new LinkedHashMap<>();
  private int copied;

  private Theories() {}

  /** The program with those units, if it has theories or gives {@code demo} a list of clauses. */
  public static SourceProgram lower(SourceProgram source) {
    Theories pass = new Theories();
    for (Namespace unit : source.units()) {
      Atom name = TheoryUnits.theoryOf(unit.name());
      if (name != null) {
        pass.theories.put(name, unit);
      }
    }
    for (Predicate predicate : source.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause
            && (clause.body() != Atom.TRUE || !pass.theories.isEmpty())) {
          pass.scan(clause);
        }
      }
    }
    return pass.theories.isEmpty() && pass.listed.isEmpty() ? source : pass.extend(source);
  }

  private void scan(Clause clause) {
    Subterms walk = new Subterms(Functor.RULE.apply(clause.head(), clause.body()));
    for (Term next = walk.next(); next != null; next = walk.next()) {
      List<Atom> members = new ArrayList<>();
      if (next.has(UNION) && isUnionOfNames(next, members)) {
        unite(members.stream().distinct().toList());
      } else if (next instanceof Compound call
          && call.functor.name.name.equals("demo")
          && call.functor.arity > 1) {
        noteLists(call.arg(0), clause.position());
      }
    }
  }

  private boolean isUnionOfNames(Term expression, List<Atom> members) {
    if (expression instanceof Compound union && union.functor == UNION) {
      return isUnionOfNames(union.arg(0), members) && isUnionOfNames(union.arg(1), members);
    }
    return expression instanceof Atom name && theories.containsKey(name) && members.add(name);
  }

  /** A listed clause may be for a global predicate, whose calls then have to look for it. */
  private void noteLists(Term expression, Position position) {
    if (expression instanceof Cons) {
      for (Term rest = expression; rest instanceof Cons cell; rest = cell.arg(1)) {
        Term head = ListedClause.plainHead(cell.arg(0));
        if (head.isCallable() && !IsoBuiltins.contains(Functor.of(head))) {
          listed.putIfAbsent(Functor.of(head), position);
        }
      }
    } else if (expression instanceof Compound operation) {
      noteLists(operation.arg(0), position);
      if (!operation.functor.name.name.equals("restrict") && operation.functor.arity == 2) {
        noteLists(operation.arg(1), position);
      }
    }
  }

  private void unite(List<Atom> members) {
    List<Predicate> parts =
        members.stream().flatMap(name -> theory(name).predicates().stream()).toList();
    Map<Functor, Long> definers =
        parts.stream().collect(Collectors.groupingBy(Predicate::functor, Collectors.counting()));
    List<Predicate> worthCopying =
        parts.stream()
            .filter(
                part ->
                    definers.getOrDefault(part.functor(), 0L) > 1
                        || part.definitions().stream().noneMatch(Rows.class::isInstance))
            .toList();
    int size =
        worthCopying.stream()
            .flatMap(part -> part.definitions().stream())
            .mapToInt(definition -> definition instanceof Rows rows ? rows.facts().size() : 1)
            .sum();
    if (members.size() < 2 || unions.containsKey(members) || copied + size > MOST_COPIED) {
      return;
    }
    copied += size;
    Namespace union = new Namespace(Namespace.Kind.UNIT, TheoryUnits.unitOf(members));
    unions.put(members, union);
    for (Predicate part : worthCopying) {
      Predicate whole = union.declare(part.functor(), part.position());
      OpenUnit.inherit(part, whole);
      part.definitions()
          .forEach(
              definition ->
                  whole.add(
                      definition instanceof Clause clause ? clause.within(union) : definition));
    }
  }

  private Namespace theory(Atom name) {
    return Objects.requireNonNull(theories.get(name));
  }

  private SourceProgram extend(SourceProgram source) {
    OpenUnit open = new OpenUnit(theories, listed);
    List<Namespace> units = new ArrayList<>(source.units());
    units.addAll(unions.values());
    units.add(open.namespace());
    List<Term> declarations = new ArrayList<>(source.declarations());
    declarations.addAll(open.declarations());
    return new SourceProgram(
        source.global(),
        units,
        source.modules(),
        source.timeline(),
        source.operators(),
        declarations);
  }
}
