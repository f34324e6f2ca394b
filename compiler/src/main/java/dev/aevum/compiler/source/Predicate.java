package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A predicate of one namespace. The loader fills it; later passes only read it. */
public final class Predicate {
  private final Namespace module;
  private Namespace home;
  private final Functor functor;
  private final Position position;
  private final List<Definition> definitions = new ArrayList<>();
  private boolean dated;
  private boolean dynamic;
  private boolean discontiguous;
  private boolean multifile;
  private boolean relay;
  private String meta = "";
  private final Set<Property> properties = EnumSet.noneOf(Property.class);
  private @Nullable Tabling tabling;
  private @Nullable Key key;
  private @Nullable Duplicates duplicates;
  private final List<Resumption> resumptions = new ArrayList<>(0);

  /** A clause that does not directly follow the previous clause of its predicate. */
  public record Resumption(Position previous, Position position) {}

  Predicate(Namespace home, Functor functor, Position position) {
    this.module = home;
    this.home = home;
    this.functor = functor;
    this.position = position;
  }

  public Namespace home() {
    return home;
  }

  /** Where it was defined. That is its home, unless a module exports it to the global clauses. */
  public Namespace module() {
    return module;
  }

  void moveTo(Namespace other) {
    home = other;
  }

  /** The name under which the running program knows it. */
  public Functor flatName() {
    return home.kind() == Namespace.Kind.MODULE
        ? Qualified.privateName(home.qualifier(), functor)
        : functor;
  }

  /** Whether its meta-arguments arrive as {@code Module:Term} even from the global clauses. */
  public boolean expectsQualifiers() {
    return module.kind() == Namespace.Kind.MODULE
        ? !meta.isEmpty()
        : meta.indexOf(Binding.SENSITIVE) >= 0;
  }

  public Functor functor() {
    return functor;
  }

  public Position position() {
    return position;
  }

  public List<Definition> definitions() {
    return Collections.unmodifiableList(definitions);
  }

  public void add(Definition definition) {
    add(definitions.size(), definition);
  }

  /** Inserts a definition that could only be completed after later ones were read. */
  public void add(int index, Definition definition) {
    definitions.add(index, definition);
    dated |=
        definition instanceof Clause clause ? clause.dating() != null : ((Rows) definition).dated();
  }

  /** Whether any clause has an annotation. */
  public boolean isDated() {
    return dated;
  }

  public boolean isDynamic() {
    return dynamic;
  }

  public void declareDynamic() {
    dynamic = true;
  }

  /** Whether lowering made its clauses to lead to those of others, so that it is no step itself. */
  public boolean isRelay() {
    return relay;
  }

  public void declareRelay() {
    relay = true;
  }

  public boolean isDiscontiguous() {
    return discontiguous;
  }

  public void declareDiscontiguous() {
    discontiguous = true;
  }

  public boolean isMultifile() {
    return multifile;
  }

  public void declareMultifile() {
    multifile = true;
  }

  /** Where its clauses start again, after those of another predicate or in another file. */
  public List<Resumption> resumptions() {
    return Collections.unmodifiableList(resumptions);
  }

  public void resume(Resumption resumption) {
    resumptions.add(resumption);
  }

  /** Its {@code meta_predicate} declaration as one character an argument, or nothing. */
  public String meta() {
    return meta;
  }

  public void declareMeta(String arguments) {
    meta = arguments;
  }

  /** What its {@code properties} directives declare. Only the library has those. */
  public Set<Property> properties() {
    return Collections.unmodifiableSet(properties);
  }

  public void declare(Property property) {
    properties.add(property);
  }

  /** The key that is declared for all its facts, if there is one. */
  public @Nullable Key key() {
    return key;
  }

  public void declareKey(Key declaration) {
    key = declaration;
  }

  /** What is declared for its identical dated facts. If nothing is, they are merged. */
  public @Nullable Duplicates duplicates() {
    return duplicates;
  }

  public void declareDuplicates(Duplicates declaration) {
    duplicates = declaration;
  }

  /** Whether identical dated facts each give an answer. Those of a unit's conditions never do. */
  public boolean keepsDuplicates() {
    return duplicates == Duplicates.KEEP && home.conditions() != this;
  }

  /** Keeps duplicates if a predicate whose facts this one takes over does. */
  public void keepDuplicatesAs(Predicate original) {
    if (original.keepsDuplicates()) {
      duplicates = Duplicates.KEEP;
    }
  }

  /** Its {@code table} declaration, if it has one. */
  public @Nullable Tabling tabling() {
    return tabling;
  }

  public void declareTabled(Tabling declaration) {
    tabling = declaration;
  }
}
