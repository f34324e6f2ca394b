package dev.aevum.compiler.source;

import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the loader found.
 *
 * @param global the clauses outside units, and what modules export
 * @param units in order of declaration, which gives their numbers
 * @param modules the predicates that each module keeps to itself
 * @param timeline the argument of {@code time_domain}, declared or inferred
 * @param operators the names that the program itself declares as operators
 * @param declarations ground or detached terms for the image: operators, flags, start-up goals
 * @param tests none, unless they were asked for; their clauses are among the modules
 */
public record SourceProgram(
    Namespace global,
    List<Namespace> units,
    List<Namespace> modules,
    Term timeline,
    boolean declaresTimeline,
    Set<Atom> operators,
    List<Term> declarations,
    List<TestBlock> tests) {
  /** Every predicate: the global ones, then those of units, then those of modules. */
  public List<Predicate> predicates() {
    List<Predicate> all = new ArrayList<>(global.predicates());
    units.forEach(unit -> all.addAll(unit.predicates()));
    modules.forEach(module -> all.addAll(module.predicates()));
    return all;
  }

  /** The declarations with a name, in order. */
  public List<Term> declarations(String kind) {
    return declarations.stream()
        .filter(each -> each.isCallable() && Functor.of(each).name.name.equals(kind))
        .toList();
  }

  /** The namespace that a qualifier names, or null if the source has no such module. */
  public @Nullable Namespace module(Atom name) {
    return name == Qualified.USER
        ? global
        : modules.stream().filter(module -> module.qualifier() == name).findFirst().orElse(null);
  }

  /** The timeline, in the program's time zone. */
  public Timeline zonedTimeline() {
    return Timeline.of(timeline)
        .in(
            declarations("time_zone").stream()
                .map(zone -> ZoneId.of(((Atom) ((Compound) zone).arg(0)).name))
                .findFirst()
                .orElse(null));
  }
}
