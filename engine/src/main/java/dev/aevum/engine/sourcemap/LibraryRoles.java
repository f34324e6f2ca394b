package dev.aevum.engine.sourcemap;

import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Functor;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The roles of the library's predicates, for compiled calls and meta-calls alike. */
public final class LibraryRoles {

  /** A predicate has at most one of these properties. */
  private static final Map<Property, Role> ROLES =
      new EnumMap<>(
          Map.of(
              Property.FOLDED,
              Role.FOLDED,
              Property.TEST,
              Role.TEST,
              Property.NEGATION,
              Role.NEGATION,
              Property.FORALL,
              Role.FORALL,
              Property.ALL_SOLUTIONS,
              Role.ALL_SOLUTIONS,
              Property.SOME_SOLUTIONS,
              Role.SOME_SOLUTIONS,
              Property.OVER_TIME,
              Role.OVER_TIME,
              Property.ANNOTATION,
              Role.ANNOTATION));

  private LibraryRoles() {}

  /** The role of a predicate, or null if a call to it is no step of its own. */
  public static @Nullable Role of(Functor functor) {
    if (functor.name.name.startsWith("$")
        || LibraryProperties.anyNamed(functor.name, Property.UNTRACED)) {
      return null;
    }
    for (Map.Entry<Property, Role> role : ROLES.entrySet()) {
      if (LibraryProperties.has(functor, role.getKey())) {
        return role.getValue();
      }
    }
    return Role.LIBRARY;
  }

  /** For a predicate that {@linkplain Role#gathers gathers}, the position of the goal. */
  public static int subject(Functor functor) {
    return switch (functor.toString()) {
      case "aggregate_all/4", "aggregate/4", "group_by/4" -> 2;
      case "demo/3", "aggregate_over/4" -> 1;
      default -> of(functor) == Role.ALL_SOLUTIONS || of(functor) == Role.SOME_SOLUTIONS ? 1 : 0;
    };
  }

  /** The position of the goal at whose success a solution is complete. */
  public static int watched(Functor functor) {
    return of(functor) == Role.FORALL ? 1 : subject(functor);
  }
}
