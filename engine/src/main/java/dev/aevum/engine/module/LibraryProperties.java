package dev.aevum.engine.module;

import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.term.TermEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Which of the library's predicates have a {@link Property}. To keep start-up short, the resource
 * is read at the first question, and a property is decoded when it is first asked for.
 */
public final class LibraryProperties {
  /** Holds two texts for each property: its name, and the indicators of those that have it. */
  public static final String RESOURCE = "aevum/library/properties";

  private static final Map<Property, Holders> DECODED = new ConcurrentHashMap<>();

  private record Holders(Set<Functor> functors, Set<Atom> names) {}

  private static final class Stored {
    static final Map<String, String> INDICATORS = new HashMap<>();

    static {
      ClassLoader loader = Objects.requireNonNull(Stored.class.getClassLoader());
      for (TermDecoder in = new TermDecoder(Image.read(loader, RESOURCE)); in.hasMore(); ) {
        INDICATORS.put(in.text(), in.text());
      }
    }

    private Stored() {}
  }

  private LibraryProperties() {}

  public static boolean has(Functor functor, Property property) {
    return holders(property).functors.contains(functor);
  }

  /** As {@link #has}, at any arity: for a term that may be a closure, which lacks arguments. */
  public static boolean anyNamed(Atom name, Property property) {
    return holders(property).names.contains(name);
  }

  /** The bytes of the resource. */
  public static byte[] encode(Map<Functor, Set<Property>> declared) {
    TermEncoder out = new TermEncoder();
    for (Property property : Property.values()) {
      StringJoiner indicators = new StringJoiner("\n");
      for (Map.Entry<Functor, Set<Property>> predicate : declared.entrySet()) {
        if (predicate.getValue().contains(property)) {
          indicators.add(predicate.getKey().toString());
        }
      }
      out.text(property.name());
      out.text(indicators.toString());
    }
    return out.toBytes();
  }

  private static Holders holders(Property property) {
    Holders holders = DECODED.get(property);
    if (holders == null) {
      holders = decode(Stored.INDICATORS.getOrDefault(property.name(), ""));
      DECODED.put(property, holders);
    }
    return holders;
  }

  private static Holders decode(String indicators) {
    Set<Functor> functors = new HashSet<>();
    Set<Atom> names = new HashSet<>();
    if (!indicators.isEmpty()) {
      for (String indicator : indicators.split("\n", -1)) {
        Functor functor = Image.functor(indicator);
        functors.add(functor);
        names.add(functor.name);
      }
    }
    return new Holders(functors, names);
  }
}
