package dev.aevum.store.model;

import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a program. Its image declares each as {@link StoredClass#declaration} gives it,
 * superclasses first, and each link as {@code external(Link, Url)}, with the URL from {@link
 * Locations#ofSource}.
 */
public final class Schema {
  private final Map<String, StoredClass> classes = new LinkedHashMap<>();
  private final Map<String, String> urls;
  private final Map<String, String> links = new HashMap<>();

  /** Raises a {@code PrologError} if a class and its superclass name different links. */
  public Schema(List<StoredClass> declared, Map<String, String> urls) {
    this.urls = Map.copyOf(urls);
    for (StoredClass each : declared) {
      classes.put(each.name, each);
      if (each.link != null) {
        links.put(each.name, each.link);
      }
    }
    for (int known = 0; known != links.size(); ) {
      known = links.size();
      spreadByInheritance();
      if (known == links.size()) {
        spreadByComposition();
      }
    }
  }

  public static Schema of(Image image) {
    return of(image.declarations("class"), image.declarations("external"));
  }

  public static Schema of(List<Term> declaredClasses, List<Term> declaredLinks) {
    Map<String, StoredClass> classes = new LinkedHashMap<>();
    for (Term declaration : declaredClasses) {
      Compound fields = (Compound) declaration;
      List<ClassAttribute> own = new ArrayList<>();
      for (Term pair : Cons.elements(fields.arg(5))) {
        own.add(new ClassAttribute(text(pair, 0), text(pair, 1)));
      }
      classes.put(
          text(fields, 0),
          new StoredClass(
              text(fields, 0),
              classes.get(text(fields, 1)),
              text(fields, 2).equals("true"),
              fields.arg(3) == Atom.NIL ? null : text(fields, 3),
              text(fields, 4),
              own));
    }
    Map<String, String> urls = new HashMap<>();
    for (Term declaration : declaredLinks) {
      urls.put(text(declaration, 0), text(declaration, 1));
    }
    return new Schema(new ArrayList<>(classes.values()), urls);
  }

  /** All classes, superclasses first. */
  public List<StoredClass> classes() {
    return List.copyOf(classes.values());
  }

  /** The class of a name, or an existence error. */
  public StoredClass named(String name) {
    StoredClass found = classes.get(name);
    if (found == null) {
      throw Errors.existence("class", Atom.of(name));
    }
    return found;
  }

  /**
   * Where a class lives; null is the default store. One that names no link follows the classes that
   * it shares objects with, or else an external class that refers to it.
   */
  public @Nullable String link(StoredClass of) {
    return links.get(of.name);
  }

  /** The JDBC URLs that the program itself names. */
  public Collection<String> urls() {
    return urls.values();
  }

  String url(String link) {
    String url = urls.get(link);
    if (url == null) {
      throw Errors.existence("external_link", Atom.of(link));
    }
    return url;
  }

  List<StoredClass> subclasses(StoredClass of) {
    List<StoredClass> found = new ArrayList<>();
    for (StoredClass each : classes.values()) {
      if (of.equals(each.superclass)) {
        found.add(each);
      }
    }
    return found;
  }

  private void spreadByInheritance() {
    for (StoredClass each : classes.values()) {
      if (each.superclass != null) {
        String own = links.get(each.name);
        String above = links.get(each.superclass.name);
        if (own == null && above != null) {
          links.put(each.name, above);
        } else if (own != null && above == null) {
          links.put(each.superclass.name, own);
        } else if (own != null && !own.equals(above)) {
          throw StoreFault.SCHEMA.error(
              "class " + each + " and its superclass " + each.superclass + " must use one link");
        }
      }
    }
  }

  /** Takes one step only, so that inheritance has its say before the next. */
  private void spreadByComposition() {
    for (StoredClass each : classes.values()) {
      String link = links.get(each.name);
      for (ClassAttribute attribute : each.own) {
        if (link != null
            && attribute.type() == ValueType.REFERENCE
            && links.putIfAbsent(attribute.typeName(), link) == null) {
          return;
        }
      }
    }
  }

  private static String text(Term compound, int index) {
    return ((Atom) ((Compound) compound).arg(index)).name;
  }
}
