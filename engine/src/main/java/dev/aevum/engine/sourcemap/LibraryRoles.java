package dev.aevum.engine.sourcemap;

import dev.aevum.runtime.term.Functor;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The roles of the library's predicates, for compiled calls and meta-calls alike. */
public final class LibraryRoles {
  private static final Set<String> UNSEEN =
      Set.of("call", "apply", "once", "catch", "true", "!", "^", ">>", "\\", "/");

  private static final Set<String> TESTS =
      Set.of(
          "=", "\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "<", ">", "=<", ">=", "=:=", "=\\=",
          "is");

  private static final Map<String, Role> ROLES =
      Map.ofEntries(
          Map.entry("\\+/1", Role.NEGATION),
          Map.entry("not/1", Role.NEGATION),
          Map.entry("forall/2", Role.FORALL),
          Map.entry("findall/3", Role.ALL_SOLUTIONS),
          Map.entry("findall/4", Role.ALL_SOLUTIONS),
          Map.entry("aggregate_all/3", Role.ALL_SOLUTIONS),
          Map.entry("aggregate_all/4", Role.ALL_SOLUTIONS),
          Map.entry("bagof/3", Role.SOME_SOLUTIONS),
          Map.entry("setof/3", Role.SOME_SOLUTIONS),
          Map.entry("aggregate/3", Role.SOME_SOLUTIONS),
          Map.entry("aggregate/4", Role.SOME_SOLUTIONS),
          Map.entry("group_by/4", Role.SOME_SOLUTIONS),
          Map.entry("order_by/2", Role.SOME_SOLUTIONS),
          Map.entry("fd_minimize/2", Role.FOLDED),
          Map.entry("fd_maximize/2", Role.FOLDED),
          Map.entry("findnsols/4", Role.FOLDED),
          Map.entry("findnsols/5", Role.FOLDED),
          Map.entry("certain/2", Role.FOLDED),
          Map.entry("certain_answers/4", Role.FOLDED),
          Map.entry("possible/2", Role.FOLDED),
          Map.entry("at/2", Role.ANNOTATION),
          Map.entry("th/2", Role.ANNOTATION),
          Map.entry("in/2", Role.ANNOTATION),
          Map.entry("during/2", Role.ANNOTATION),
          Map.entry("timeline/3", Role.ANNOTATION),
          Map.entry("demo/3", Role.ANNOTATION));

  private LibraryRoles() {}

  /** The role of a predicate, or null if a call to it is no step of its own. */
  public static @Nullable Role of(Functor functor) {
    String name = functor.name.name;
    if (name.startsWith("$") || UNSEEN.contains(name)) {
      return null;
    }
    return functor.arity == 2 && TESTS.contains(name)
        ? Role.TEST
        : ROLES.getOrDefault(functor.toString(), Role.LIBRARY);
  }

  /** For a predicate that {@linkplain Role#gathers gathers}, the position of the goal. */
  public static int subject(Functor functor) {
    return switch (functor.toString()) {
      case "aggregate_all/4", "aggregate/4", "group_by/4" -> 2;
      case "demo/3" -> 1;
      default -> of(functor) == Role.ALL_SOLUTIONS || of(functor) == Role.SOME_SOLUTIONS ? 1 : 0;
    };
  }

  /** The position of the goal at whose success a solution is complete. */
  public static int watched(Functor functor) {
    return of(functor) == Role.FORALL ? 1 : subject(functor);
  }
}
