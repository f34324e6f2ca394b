package dev.aevum.compiler.load.expand;

import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that mean something else at compile time. The library's {@code loading} module
 * defines their replacements, and notes what they do that has to last.
 */
final class CompileTimeGoals {
  private static final Set<String> UPDATES =
      Set.of("assert/1", "asserta/1", "assertz/1", "retract/1", "retractall/1", "dynamic/1");
  private static final Set<String> OTHERS =
      Set.of(
          "op/3", "nb_setval/2", "exists_source/1", "prolog_load_context/2", "source_location/2");

  private CompileTimeGoals() {}

  static @Nullable Binding replacement(Functor functor) {
    boolean update = UPDATES.contains(functor.toString());
    return update || OTHERS.contains(functor.toString())
        ? new Binding(Atom.of("$loading_" + functor.name.name), update ? ":" : "", false)
        : null;
  }

  /** Whether a directive does nothing but set state that later conditions and hooks may read. */
  static boolean onlySetsState(Written directive) {
    return directive.items().stream()
        .map(item -> Qualified.of(Qualified.USER, item.term()).term())
        .map(goal -> goal.isCallable() ? Functor.of(goal).toString() : "")
        .allMatch(name -> UPDATES.contains(name) || name.equals("nb_setval/2"));
  }
}
