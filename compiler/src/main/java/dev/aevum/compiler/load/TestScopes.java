package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the modules of tests see: all that the place where they stand sees, private or not. */
final class TestScopes {
  private final Map<Namespace, Set<Namespace>> enclosing = new HashMap<>();
  private final Map<Namespace, Set<Namespace>> used = new HashMap<>();

  /** Lets a module of tests see every predicate of another namespace. */
  void enclose(Namespace tests, Namespace outer) {
    enclosing.computeIfAbsent(tests, unused -> new LinkedHashSet<>()).add(outer);
    use(tests, outer);
  }

  /** Notes that tests need the directives of another module to have run. */
  void use(Namespace tests, Namespace other) {
    used.computeIfAbsent(tests, unused -> new LinkedHashSet<>()).add(other);
  }

  /** A module, after all that it uses. */
  List<Namespace> withUsed(Namespace tests) {
    List<Namespace> order = new ArrayList<>();
    visit(tests, new HashSet<>(), order);
    return order;
  }

  private void visit(Namespace module, Set<Namespace> seen, List<Namespace> order) {
    if (seen.add(module)) {
      used.getOrDefault(module, Set.of()).forEach(other -> visit(other, seen, order));
      order.add(module);
    }
  }

  /**
   * Makes the imports, the nearest first. With the global predicates among them, a test that
   * asserts one changes the program's, and makes none of its own.
   */
  void link(Namespace tests, Namespace global, Diagnostics diagnostics) {
    List<Namespace> outer = new ArrayList<>(List.of(tests));
    for (int i = 0; i < outer.size(); i++) {
      enclosing.getOrDefault(outer.get(i), Set.of()).stream()
          .filter(each -> each != global && !outer.contains(each))
          .forEach(outer::add);
    }
    outer.add(global);
    for (Namespace namespace : outer.subList(1, outer.size())) {
      Stream.concat(namespace.predicates().stream(), namespace.imports().stream())
          .filter(predicate -> !predicate.functor().name.name.startsWith("$"))
          .forEach(predicate -> offer(predicate, tests, diagnostics));
    }
  }

  private static void offer(Predicate predicate, Namespace tests, Diagnostics diagnostics) {
    Predicate own = tests.find(predicate.functor());
    if (tests.visible(predicate.functor()) == null) {
      tests.addImport(predicate);
    } else if (own != null && !predicate.module().isForTests()) {
      diagnostics.warning(
          Warning.PRIVATE_TO_TESTS,
          own.position(),
          "this "
              + Wording.indicator(own.functor())
              + " is private to the tests, and the rules go on using their own",
          predicate.isDynamic() ? "supply facts with the option given or setup" : "rename it");
    }
  }
}
