package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A predicate of one namespace. The loader fills it; later passes only read it. */
public final class Predicate {
  private final Namespace home;
  private final Functor functor;
  private final Position position;
  private final List<Definition> definitions = new ArrayList<>();
  private boolean dated;
  private boolean dynamic;
  private String meta = "";

  Predicate(Namespace home, Functor functor, Position position) {
    this.home = home;
    this.functor = functor;
    this.position = position;
  }

  public Namespace home() {
    return home;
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
    definitions.add(definition);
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

  /** Its {@code meta_predicate} declaration as one character an argument, or nothing. */
  public String meta() {
    return meta;
  }

  public void declareMeta(String arguments) {
    meta = arguments;
  }
}
