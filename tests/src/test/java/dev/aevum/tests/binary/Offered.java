package dev.aevum.tests.binary;

import dev.aevum.compiler.link.Library;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.SmallIntegers;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** What today's runtime and library offer to a jar, as lines of the binary interface. */
final class Offered {
  private Offered() {}

  /** The classes that a listing names, as far as they still exist. */
  static List<Class<?>> classes(Set<String> listing) {
    List<Class<?>> classes = new ArrayList<>();
    for (String entry : listing) {
      if (entry.endsWith(": class")) {
        String name = Entries.RUNTIME + entry.substring(0, entry.indexOf(':'));
        Stream.ofNullable(Class.forName(Atom.class.getModule(), name)).forEach(classes::add);
      }
    }
    return classes;
  }

  /** What a jar relies on without naming it: subtyping, and the numbers that are in its code. */
  static Set<String> assumptions(List<Class<?>> classes) {
    Set<String> entries = new TreeSet<>();
    for (Class<?> type : classes) {
      for (Class<?> parent : classes) {
        if (parent != type && parent.isAssignableFrom(type)) {
          entries.add(Entries.of(Type.getType(type), "is a " + Entries.name(Type.getType(parent))));
        }
      }
    }
    entries.add("value: SmallIntegers.OTHER is " + SmallIntegers.OTHER);
    entries.add("value: FunctionInstructions.FAILED is " + FunctionInstructions.FAILED);
    entries.add("value: the hash of rate is " + Atom.of("rate").hash);
    entries.add("value: the hash of rate/2 is " + Functor.of("rate", 2).hash);
    return entries;
  }

  static Set<String> entries(List<Class<?>> classes) {
    Set<String> entries = assumptions(classes);
    classes.stream()
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .forEach(type -> addMembers(type, entries));
    Library library = Library.standard();
    library
        .exported()
        .forEach(
            functor ->
                entries.add(Entries.predicate(Objects.requireNonNull(library.find(functor)))));
    return entries;
  }

  private static void addMembers(Class<?> type, Set<String> entries) {
    Type owner = Type.getType(type);
    entries.add(Entries.of(owner, "class"));
    for (Field field : type.getFields()) {
      Type held = Type.getType(field.getType());
      entries.add(Entries.field(owner, modifier(field.getModifiers()), field.getName(), held));
      if ((field.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
        entries.add(Entries.field(owner, "writable ", field.getName(), held));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
        entries.add(Entries.method(owner, "", "<init>", Type.getType(constructor)));
      }
    }
    // Generated code calls no method of an interface.
    for (Method method : type.isInterface() ? new Method[0] : type.getMethods()) {
      entries.add(
          Entries.method(
              owner, modifier(method.getModifiers()), method.getName(), Type.getType(method)));
    }
    entries.addAll(abstractMethods(type));
  }

  /** What a generated subclass has to define. */
  static List<String> abstractMethods(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(
            each ->
                Stream.concat(Stream.of(each.getDeclaredMethods()), Stream.of(each.getMethods())))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(
            method ->
                Entries.method(
                    Type.getType(type), "abstract ", method.getName(), Type.getType(method)))
        .toList();
  }

  private static String modifier(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }
}
