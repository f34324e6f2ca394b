package dev.aevum.compiler.load.program;

import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class as its file declares it. The reader adds its attributes as it meets them. */
public final class DeclaredClass {
  /** An attribute and its type, both atoms. */
  public record Field(Written name, Written type) {}

  final Written name;
  final @Nullable Written superclass;
  final boolean temporal;
  final @Nullable Written link;
  final String table;
  public final List<Field> fields = new ArrayList<>();

  public DeclaredClass(
      Written name,
      @Nullable Written superclass,
      boolean temporal,
      @Nullable Written link,
      String table) {
    this.name = name;
    this.superclass = superclass;
    this.temporal = temporal;
    this.link = link;
    this.table = table;
  }

  /** The text of a term that is known to be an atom. */
  public static String word(Written atom) {
    return ((Atom) atom.term()).name;
  }

  /** The name of its unit, whose arguments are the oid and the class's own attributes. */
  public Functor descriptor() {
    return Functor.of(word(name), 1 + fields.size());
  }
}
