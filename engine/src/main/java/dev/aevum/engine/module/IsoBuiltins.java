package dev.aevum.engine.module;

import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Functor;
import java.util.Set;

/** What a program may never define: ISO built-ins, control constructs and context operators. */
public final class IsoBuiltins {
  /** These are syntax, so the library has no predicates for them. */
  private static final Set<String> CONSTRUCTS =
      Set.of(
          ",/2", ";/2", "|/2", "->/2", "*->/2", ":/2", ":>/1", ":>/2", ":</1", ":</2", "::/2",
          ":^/1", ":#/1", ":-/1", ":-/2");

  private IsoBuiltins() {}

  public static boolean contains(Functor functor) {
    return LibraryProperties.has(functor, Property.ISO) || CONSTRUCTS.contains(functor.toString());
  }
}
