package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.runtime.term.Functor;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a set of predicates lives: the global clauses, a unit, or the private part of a module. */
public final class Namespace {
  /** What kind of place it is. */
  public enum Kind {
    GLOBAL,
    UNIT,
    MODULE
  }

  private final Kind kind;
  private final Functor name;
  private final Map<Functor, Predicate> predicates = new LinkedHashMap<>();

  /** A unit is named by the functor of its descriptor. */
  public Namespace(Kind kind, Functor name) {
    this.kind = kind;
    this.name = name;
  }

  public Kind kind() {
    return kind;
  }

  public Functor name() {
    return name;
  }

  /** The predicates, in order of first mention. */
  public Collection<Predicate> predicates() {
    return predicates.values();
  }

  public @Nullable Predicate find(Functor functor) {
    return predicates.get(functor);
  }

  /** The predicate with this functor, made at this position if it is new. */
  public Predicate declare(Functor functor, Position position) {
    return predicates.computeIfAbsent(functor, unused -> new Predicate(this, functor, position));
  }

  /** The temporal conditions of a unit that has them. */
  public @Nullable Predicate conditions() {
    Predicate own = kind == Kind.UNIT ? predicates.get(name) : null;
    return own != null && own.isDated() ? own : null;
  }
}
