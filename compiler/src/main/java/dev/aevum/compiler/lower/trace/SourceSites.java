package dev.aevum.compiler.lower.trace;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.FactList;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.StatedFacts;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.sourcemap.Place;
import dev.aevum.engine.sourcemap.Places;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers the parts of the source at which a traced program reports, one predicate at a time. */
public final class SourceSites {
  private static final Functor CLASS_GOAL = Functor.of("$class_goal", 1);
  private static final Atom CLASS_ITEM = Atom.of("$class_item");

  private final List<Site> sites = new ArrayList<>();

  private @Nullable Predicate predicate;
  private Term unit = Atom.NIL;
  private List<Integer> clauses = new ArrayList<>();

  private @Nullable Clause clause;

  /** The goals of that clause, as they were written. */
  private IdentityHashMap<Term, Written> goals = new IdentityHashMap<>();

  /** All that were numbered, in order. */
  public List<Site> all() {
    return sites;
  }

  void begin(Predicate next, int unitNumber) {
    predicate = next;
    unit = unitOf(next);
    clauses = new ArrayList<>();
    clause = null;
    goals = new IdentityHashMap<>();
    List<Place> stored = new ArrayList<>();
    for (Definition definition : next.isDynamic() ? next.definitions() : List.<Definition>of()) {
      if (definition instanceof Rows rows) {
        rows.facts().forEach(fact -> stored.add(place(rows, fact.line())));
      } else {
        stored.add(place(definition, definition.position().line()));
      }
    }
    if (!stored.isEmpty()) {
      add(new Site.Stored(unitNumber, next.flatName(), Places.of(stored)));
    }
  }

  /** Theories are known by the names that their author gave them. */
  private static Term unitOf(Predicate predicate) {
    Namespace home = predicate.home();
    if (home.kind() != Namespace.Kind.UNIT) {
      return Atom.NIL;
    }
    String name = home.name().name.name;
    String own = predicate.functor().name.name;
    if (home.name() == TheoryUnits.OPEN) {
      return own.indexOf(':') > 0 ? Atom.of(own.substring(1, own.indexOf(':'))) : Atom.NIL;
    }
    return Atom.of(name.startsWith("$") ? name.substring(name.indexOf(' ') + 1) : name);
  }

  private static String fileOf(Definition definition) {
    return definition instanceof Rows rows ? rows.file() : definition.position().file().baseName();
  }

  private static Place place(Definition definition, int line) {
    return new Place(fileOf(definition), line, definition instanceof Rows);
  }

  Term predicate(Role role) {
    Place place = place(Objects.requireNonNull(predicate).position());
    return add(new Site.Call(role, place, "", clauses));
  }

  Term clause(Clause next, long @Nullable [] period) {
    clause = next;
    goals = new IdentityHashMap<>();
    List<Clause> parts = parts(next);
    parts.forEach(this::findGoals);
    String note = note(parts);
    return addClause(
        new Site.Clause(
            next.head(),
            unit,
            place(next, next.position().line()),
            next.body() != Atom.TRUE && !Site.Clause.STORED.equals(note),
            period == null && next.dating() != null && next.dating().kind() == Annotation.IN,
            period == null ? Timeline.BEGINNING : period[0],
            period == null ? Timeline.INF : period[1],
            note));
  }

  Term fact(Definition source, DatedFact fact) {
    return addClause(
        new Site.Clause(
            fact.head(),
            unit,
            place(source, fact.line()),
            false,
            false,
            fact.start(),
            fact.end(),
            null));
  }

  Term rows(List<StatedFacts> parts) {
    List<Definition> sources = new ArrayList<>();
    parts.forEach(part -> sources.addAll(Collections.nCopies(part.facts().size(), part.source())));
    FactList facts = FactList.of(parts);
    List<Place> places =
        new AbstractList<>() {
          @Override
          public Place get(int row) {
            return place(sources.get(row), facts.line(row));
          }

          @Override
          public int size() {
            return facts.size();
          }
        };
    return addClause(new Site.Rows(unit, Places.of(places)));
  }

  /** Whether a goal only unifies the heads of two clauses that were joined. */
  boolean joinsHeads(Term goal) {
    return clause != null
        && !clause.notation().joined().isEmpty()
        && goal.has(Functor.EQUALS)
        && !goals.containsKey(goal);
  }

  /** A goal that lowering has made up has the line of its clause. */
  Term goal(Role role, Term goal) {
    Written written = goals.get(goal);
    Position position =
        written != null
            ? written.position()
            : clause != null ? clause.position() : Objects.requireNonNull(predicate).position();
    String text = role == Role.TEST && written != null ? written.text() : "";
    return add(new Site.Call(role, place(position), text, List.of()));
  }

  private static Place place(Position position) {
    return new Place(position.file().baseName(), position.line(), false);
  }

  /** The clauses, as they were written, that a clause is made of. */
  private static List<Clause> parts(Clause whole) {
    List<Clause> joined = whole.notation().joined();
    return joined.isEmpty()
        ? List.of(whole)
        : joined.stream().flatMap(part -> parts(part).stream()).toList();
  }

  private void findGoals(Clause written) {
    Deque<Written> pending = new ArrayDeque<>(List.of(Written.body(written)));
    while (!pending.isEmpty()) {
      Written next = pending.pop();
      if (next.term().isCallable()
          && goals.putIfAbsent(next.term(), next) == null
          && next.term() instanceof Compound compound) {
        for (int i = compound.functor.arity - 1; i >= 0; i--) {
          pending.push(next.arg(i));
        }
      }
    }
  }

  private static @Nullable String note(List<Clause> parts) {
    if (parts.size() > 1) {
      return parts.stream()
          .skip(1)
          .map(part -> place(part.position()).toString())
          .collect(Collectors.joining(", ", "with ", ""));
    }
    Term body = parts.get(0).body();
    return body.has(CLASS_GOAL) || body == CLASS_ITEM ? Site.Clause.STORED : null;
  }

  private Term addClause(Site site) {
    clauses.add(sites.size());
    return add(site);
  }

  private Term add(Site site) {
    sites.add(site);
    return Int.of(sites.size() - 1L);
  }
}
