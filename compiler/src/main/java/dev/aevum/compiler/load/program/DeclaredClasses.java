package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.engine.syntax.Operators;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.store.goal.GoalReader;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.Locations;
import dev.aevum.store.model.Schema;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes and links of a program, which may refer to each other in any order. */
public final class DeclaredClasses {
  private static final List<String> BASIC_TYPES =
      List.of("int", "float", "bool", "text", "date", "decimal");

  private final Map<String, DeclaredClass> declared = new LinkedHashMap<>();
  private final Map<String, String> urls = new LinkedHashMap<>();
  private final Map<String, StoredClass> resolved = new LinkedHashMap<>();
  private final Diagnostics diagnostics;

  DeclaredClasses(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  public void add(DeclaredClass added) {
    String name = DeclaredClass.word(added.name);
    if (BASIC_TYPES.contains(name)) {
      throw new LoadError(added.name, name + " is a basic type, and cannot name a class", null);
    }
    DeclaredClass earlier = declared.putIfAbsent(name, added);
    if (earlier != null) {
      String place = Wording.place(earlier.name.position(), added.name.position());
      throw new LoadError(added.name, "class " + name + " is already declared at " + place, null);
    }
  }

  public void link(Written name, Written place) {
    if (urls.putIfAbsent(DeclaredClass.word(name), "") != null) {
      throw new LoadError(name, "the link " + name.text() + " is already declared", null);
    }
    try {
      urls.put(DeclaredClass.word(name), Locations.ofSource(place.term()));
    } catch (PrologError e) {
      throw new LoadError(place, Wording.cause(e), null);
    }
  }

  /** Gives each class its unit and its goals, and returns what the image declares of them. */
  List<Term> finish(ProgramBuilder program, Position first) {
    declared.values().forEach(each -> resolve(each, new ArrayList<>()));
    List<Term> declarations = new ArrayList<>();
    declarations.add(Compound.of(Operators.CLASS_SYNTAX, Atom.TRUE));
    urls.forEach(
        (link, url) -> declarations.add(Compound.of("external", Atom.of(link), Atom.of(url))));
    ClassUnits units = new ClassUnits(program, diagnostics);
    units.defineOperators(first);
    try {
      new Schema(List.copyOf(resolved.values()), urls);
    } catch (PrologError e) {
      diagnostics.error(first, Wording.cause(e));
      return declarations;
    }
    for (StoredClass each : resolved.values()) {
      declarations.add(each.declaration());
      declarations.addAll(units.define(each, Objects.requireNonNull(declared.get(each.name)).name));
      if (each.own.stream().anyMatch(attribute -> attribute.type() == ValueType.DECIMAL)) {
        program.setFlag(Atom.of("print_decimals"), Atom.TRUE);
      }
    }
    return declarations;
  }

  /** Resolves a class after its superclass. What is at fault is reported and left out. */
  private StoredClass resolve(DeclaredClass source, List<String> below) {
    String name = DeclaredClass.word(source.name);
    StoredClass known = resolved.get(name);
    if (known != null) {
      return known;
    }
    below.add(name);
    StoredClass superclass =
        source.superclass == null ? null : superclass(source.superclass, below);
    String link = source.link == null ? null : DeclaredClass.word(source.link);
    if (source.link != null && !urls.containsKey(link)) {
      unknown("link", source.link, urls.keySet());
    }
    StoredClass stored =
        new StoredClass(
            name, superclass, source.temporal, link, source.table, attributes(source, superclass));
    resolved.put(name, stored);
    return stored;
  }

  private @Nullable StoredClass superclass(Written written, List<String> below) {
    String name = DeclaredClass.word(written);
    DeclaredClass source = declared.get(name);
    if (source == null) {
      unknown("class", written, declared.keySet());
      return null;
    }
    if (below.contains(name)) {
      String cycle = String.join(": ", below.subList(below.indexOf(name), below.size()));
      diagnostics.error(
          written.position(), "class " + name + " inherits from itself: " + cycle + ": " + name);
      return null;
    }
    return resolve(source, below);
  }

  private List<ClassAttribute> attributes(DeclaredClass source, @Nullable StoredClass superclass) {
    Map<String, String> owners = new HashMap<>();
    if (superclass != null) {
      superclass.lineage.forEach(
          each -> each.own.forEach(own -> owners.put(own.name(), each.name)));
    }
    List<String> types = new ArrayList<>(BASIC_TYPES);
    types.addAll(declared.keySet());
    List<ClassAttribute> attributes = new ArrayList<>();
    for (DeclaredClass.Field field : source.fields) {
      String name = DeclaredClass.word(field.name());
      String owner = owners.putIfAbsent(name, DeclaredClass.word(source.name));
      if (owner != null) {
        diagnostics.error(
            field.name().position(), "class " + owner + " already has the attribute " + name);
      } else if (name.equals(GoalReader.OID.name.name)) {
        diagnostics.error(field.name().position(), "every class already has an oid");
      }
      if (!types.contains(DeclaredClass.word(field.type()))) {
        diagnostics.error(
            field.type().position(),
            "there is no type or class " + field.type().text(),
            Objects.requireNonNullElse(
                NearMisses.hint(DeclaredClass.word(field.type()), types),
                "the basic types are " + String.join(", ", BASIC_TYPES)));
      }
      attributes.add(new ClassAttribute(name, DeclaredClass.word(field.type())));
    }
    return attributes;
  }

  private void unknown(String kind, Written name, Set<String> known) {
    diagnostics.error(
        name.position(),
        "there is no " + kind + " " + name.text(),
        NearMisses.hint(DeclaredClass.word(name), known));
  }
}
