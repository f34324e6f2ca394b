package dev.aevum.store.model;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class as the store knows it. Arrays of values follow the order of {@link #attributes}. */
public final class StoredClass {
  public final String name;
  public final @Nullable StoredClass superclass;

  /** A subclass of a temporal class is temporal too. */
  public final boolean temporal;

  /** The link that the class itself names: see {@link Schema#link}. */
  public final @Nullable String link;

  public final String table;

  /** The attributes that this class adds. */
  public final List<ClassAttribute> own;

  /** All attributes: those of the topmost superclass first, and {@link #own} last. */
  public final List<ClassAttribute> attributes;

  /** The topmost superclass first, and this class last. */
  public final List<StoredClass> lineage;

  public StoredClass(
      String name,
      @Nullable StoredClass superclass,
      boolean temporal,
      @Nullable String link,
      String table,
      List<ClassAttribute> own) {
    this.name = name;
    this.superclass = superclass;
    this.temporal = temporal || (superclass != null && superclass.temporal);
    this.link = link;
    this.table = table;
    this.own = List.copyOf(own);
    List<ClassAttribute> all = new ArrayList<>();
    List<StoredClass> line = new ArrayList<>();
    if (superclass != null) {
      all.addAll(superclass.attributes);
      line.addAll(superclass.lineage);
    }
    all.addAll(own);
    line.add(this);
    attributes = List.copyOf(all);
    lineage = List.copyOf(line);
  }

  /** Where this class's own attributes start, in it and in every subclass. */
  public int offset() {
    return attributes.size() - own.size();
  }

  /**
   * The image declaration {@code class(Name, Superclass, Temporal, Link, Table, Attributes)}. A
   * missing superclass or link is {@code []}, and an attribute is {@code Name-Type}.
   */
  public Term declaration() {
    Term list = Atom.NIL;
    for (int i = own.size() - 1; i >= 0; i--) {
      ClassAttribute each = own.get(i);
      list = new Cons(Compound.of("-", Atom.of(each.name()), Atom.of(each.typeName())), list);
    }
    return Compound.of(
        "class",
        Atom.of(name),
        superclass == null ? Atom.NIL : Atom.of(superclass.name),
        Atom.of(String.valueOf(temporal)),
        link == null ? Atom.NIL : Atom.of(link),
        Atom.of(table),
        list);
  }

  @Override
  public String toString() {
    return name;
  }
}
