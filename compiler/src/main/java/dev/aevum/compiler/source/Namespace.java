package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a set of predicates lives: the global clauses, a unit, or a module. */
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

  private final Map<Functor, Predicate> imports = new LinkedHashMap<>();
  private boolean prefersLibrary;
  private boolean forTests;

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

  /** Takes a predicate away, so that lowering can put others in its place. */
  public @Nullable Predicate remove(Functor functor) {
    return predicates.remove(functor);
  }

  /** The temporal conditions of a unit that has them. */
  public @Nullable Predicate conditions() {
    Predicate own = kind == Kind.UNIT ? predicates.get(name) : null;
    return own != null && own.isDated() ? own : null;
  }

  /** The name that qualifies its goals: that of a module, or else {@code user}. */
  public Atom qualifier() {
    return kind == Kind.MODULE ? name.name : Qualified.USER;
  }

  /** The predicate that lives here, or that is imported. */
  public @Nullable Predicate visible(Functor functor) {
    Predicate own = predicates.get(functor);
    return own != null ? own : imports.get(functor);
  }

  /** The predicates that it sees under their names, and that live elsewhere. */
  public Collection<Predicate> imports() {
    return imports.values();
  }

  public void addImport(Predicate predicate) {
    imports.put(predicate.functor(), predicate);
  }

  /** Moves a predicate here. The module that defined it goes on seeing it. */
  public void adopt(Predicate predicate) {
    predicate.home().predicates.remove(predicate.functor());
    predicate.home().addImport(predicate);
    imports.remove(predicate.functor());
    predicates.put(predicate.functor(), predicate);
    predicate.moveTo(this);
  }

  /** Whether this is a module that asks for a library, and so not for global versions of that. */
  public boolean prefersLibrary() {
    return prefersLibrary;
  }

  /** Whether this is a module of tests or of their helpers, and so no part of the program. */
  public boolean isForTests() {
    return forTests;
  }

  public void reserveForTests() {
    forTests = true;
  }

  public void preferLibrary() {
    prefersLibrary = kind == Kind.MODULE;
  }
}
