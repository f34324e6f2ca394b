package dev.aevum.compiler.load.file;

import dev.aevum.engine.slip.NearMisses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names under which other systems keep what the standard library always provides. */
final class LibraryNames {
  private static final List<String> NAMES =
      List.of(
          """
          aggregate apply apply_macros assoc backcomp between charsio clpfd clpq clpr date \
          dcg/basics dcg/high_order dcgs debug dif edinburgh error format gensym heaps lambda \
          listing lists occurs option ordsets pairs plunit prolog_code quintus random rbtrees \
          readutil solution_sequences sort statistics strings system tabling terms time ugraphs \
          when yall\
          """
              .split(" ", -1));

  private LibraryNames() {}

  static boolean contains(String name) {
    return NAMES.contains(name);
  }

  static @Nullable String hint(String name) {
    return NearMisses.hint(name, NAMES);
  }
}
