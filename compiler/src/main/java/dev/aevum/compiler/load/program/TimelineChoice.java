package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.goal.ClassOperators;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Settles the program's one timeline: the declared one, or else the finest that it uses. */
public final class TimelineChoice {
  private static final Set<Functor> CHRONOLOG_QUESTIONS =
      Set.of(Functor.of("certain", 2), Functor.of("possible", 2), Functor.of("certain_answers", 4));

  /** Many facts share few dates, so each is read once. */
  private final Set<Atom> scanned = new HashSet<>();

  private @Nullable Position declaredAt;
  private boolean classOperators;
  private @Nullable ZoneId zone;
  private Timeline timeline = Timeline.integer();

  /** Obeys {@code time_domain(Domain)}. */
  public void declare(Written domain) {
    Timeline wanted;
    try {
      wanted = Timeline.of(Copier.detach(domain.term()));
    } catch (PrologError e) {
      throw new LoadError(domain, Wording.cause(e), null);
    }
    if (declaredAt == null) {
      declaredAt = domain.position();
      timeline = wanted;
    } else if (!new Variant(wanted.declaration()).equals(new Variant(timeline.declaration()))) {
      throw new LoadError(
          domain,
          "the timeline is already declared as "
              + Wording.term(timeline.declaration())
              + " at "
              + Wording.place(declaredAt, domain.position()),
          "a program has one timeline");
    }
  }

  /** Whether the argument of {@code time_zone/1} is meant as the name of one. */
  public static boolean namesZone(Term name) {
    return name instanceof Atom atom
            && !atom.name.isEmpty()
            && !Character.isLowerCase(atom.name.charAt(0))
        || name instanceof Atom region && region.name.contains("/");
  }

  /** Obeys {@code time_zone(Name)}. */
  public void declareZone(Written name) {
    String text = ((Atom) name.term()).name;
    ZoneId wanted;
    try {
      wanted = ZoneId.of(text);
    } catch (DateTimeException unknown) {
      throw new LoadError(
          name,
          "there is no time zone " + name.text(),
          Objects.requireNonNullElse(
              NearMisses.hint(text, List.copyOf(new TreeSet<>(ZoneId.getAvailableZoneIds()))),
              "name it as in 'Europe/Berlin'"));
    }
    if (zone != null && !zone.equals(wanted)) {
      throw new LoadError(
          name, "the time zone is already declared as " + zone, "a program has one time zone");
    }
    zone = wanted;
  }

  /** What the image says of the zone. */
  List<Term> declarations() {
    return zone == null ? List.of() : List.of(Compound.of("time_zone", Atom.of(zone.getId())));
  }

  @Nullable ZoneId zone() {
    return zone;
  }

  boolean isDeclared() {
    return declaredAt != null;
  }

  /** Notes that a table or an annotation needs a timeline at least as fine as this one. */
  public void require(@Nullable Timeline needed) {
    if (needed != null && declaredAt == null) {
      timeline = Timeline.finer(timeline, needed);
    }
  }

  /** Makes the times after {@code @} count. */
  void includeClassOperators() {
    classOperators = true;
  }

  /** The timeline, once every clause has been read. */
  Timeline choose(List<Namespace> namespaces, Set<Atom> ownOperators) {
    if (declaredAt == null) {
      for (Namespace namespace : namespaces) {
        for (Predicate predicate : namespace.predicates()) {
          for (Definition definition : predicate.definitions()) {
            if (definition instanceof Clause clause) {
              scan(clause, ownOperators);
            }
          }
        }
      }
    }
    return timeline.in(zone);
  }

  /** Looks at the whole body, since a goal may be passed on, and a clause asserted. */
  private void scan(Clause clause, Set<Atom> ownOperators) {
    if (clause.dating() != null) {
      scanTime(clause.dating().when());
    }
    if (!(clause.body() instanceof Compound)) {
      return;
    }
    Set<Term> moments = Collections.newSetFromMap(new IdentityHashMap<>());
    Subterms walk = new Subterms(clause.body());
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Compound question && isChronologQuestion(question, clause)) {
        Subterms parts = new Subterms(question);
        for (Term part = parts.next(); part != null; part = parts.next()) {
          moments.add(part);
        }
      } else if (next instanceof Compound goal
          && !moments.contains(goal)
          && (goal.functor == Annotations.TIMELINE
              || (Annotations.hasShape(goal)
                  && !ownOperators.contains(goal.functor.name)
                  && !clause.notation().isFunctional(goal)))) {
        scanTime(goal.arg(1));
      } else if (classOperators && next.has(ClassOperators.DATED)) {
        Term when = ((Compound) next).arg(1);
        scanTime(Objects.requireNonNullElse(ClassOperators.sometime(when), when));
      }
    }
  }

  /** In these, {@code at} names a moment of a section, and no point of the timeline. */
  private static boolean isChronologQuestion(Compound goal, Clause clause) {
    return CHRONOLOG_QUESTIONS.contains(goal.functor)
        && clause.scope().namespace().find(goal.functor) == null;
  }

  private void scanTime(Term time) {
    Term rest = time;
    for (; rest instanceof Cons period; rest = period.arg(1)) {
      scanPoint(period.arg(0));
    }
    if (rest != Atom.NIL) {
      scanPoint(rest);
    }
  }

  private void scanPoint(Term point) {
    if (!(point instanceof Atom literal) || scanned.add(literal)) {
      require(Timeline.needed(point));
    }
  }
}
