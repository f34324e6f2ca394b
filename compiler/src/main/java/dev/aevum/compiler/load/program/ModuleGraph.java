package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The modules of the program, and who imports what. Predicates stay in their modules while the
 * program is read; {@link #link} then moves those that the global clauses see.
 */
public final class ModuleGraph {
  private static final Atom SYSTEM = Atom.of("system");

  private final Namespace global;
  private final Diagnostics diagnostics;
  private final Map<Atom, Namespace> modules = new LinkedHashMap<>();
  private final Map<Namespace, Position> declarations = new HashMap<>();
  private final Map<Namespace, Map<Functor, Position>> exports = new LinkedHashMap<>();
  private final Map<Namespace, Map<Functor, List<Import>>> imports = new LinkedHashMap<>();

  private boolean readingTests;

  /** A request for a predicate of a module; a named one stands in an import list. */
  private record Import(Namespace source, @Nullable Position position, boolean named) {}

  ModuleGraph(Namespace global, Diagnostics diagnostics) {
    this.global = global;
    this.diagnostics = diagnostics;
  }

  /** The module that a qualifier names. It exists from its first mention. */
  public Namespace named(Atom name) {
    return name == Qualified.USER || name == SYSTEM
        ? global
        : modules.computeIfAbsent(name, this::create);
  }

  private Namespace create(Atom name) {
    Namespace module = new Namespace(Namespace.Kind.MODULE, name.functor(0));
    if (readingTests) {
      module.reserveForTests();
    }
    return module;
  }

  /** While this is set, new modules are for tests, and the others are closed to change. */
  public void setReadingTests(boolean reading) {
    readingTests = reading;
  }

  boolean isClosed(Namespace namespace) {
    return readingTests && !namespace.isForTests();
  }

  /** The module of this name, if it has been mentioned. */
  public @Nullable Namespace find(Atom name) {
    return name == Qualified.USER || name == SYSTEM ? global : modules.get(name);
  }

  public Namespace declare(Written name) {
    if (!(name.term() instanceof Atom atom)) {
      throw LoadError.expected("the name of a module", name, null);
    }
    Namespace module = named(atom);
    Position known = declarations.putIfAbsent(module, name.position());
    if (known != null) {
      diagnostics.error(
          name.position(),
          title(module) + " is already declared at " + Wording.place(known, name.position()));
    }
    return module;
  }

  public void export(Namespace module, Functor functor, Position position) {
    exports.computeIfAbsent(module, unused -> new LinkedHashMap<>()).putIfAbsent(functor, position);
  }

  public List<Functor> exportsOf(Namespace module) {
    return List.copyOf(exports.getOrDefault(module, Map.of()).keySet());
  }

  public void addImport(
      Namespace into, Namespace source, Functor functor, @Nullable Position at, boolean named) {
    if (into != source) {
      imports
          .computeIfAbsent(into, unused -> new LinkedHashMap<>())
          .computeIfAbsent(functor, unused -> new ArrayList<>(1))
          .add(new Import(source, at, named));
    }
  }

  /** What a namespace defines or imports under a name, as far as the program has been read. */
  public @Nullable Predicate visible(Namespace namespace, Functor functor) {
    Predicate own = namespace.visible(functor);
    return own != null ? own : visible(namespace, functor, new HashSet<>());
  }

  private @Nullable Predicate visible(Namespace namespace, Functor functor, Set<Namespace> seen) {
    Predicate found = namespace.visible(functor);
    if (found == null && seen.add(namespace)) {
      for (Import request : requests(namespace, functor)) {
        found = found != null ? found : visible(request.source(), functor, seen);
      }
    }
    return found;
  }

  private List<Import> requests(Namespace namespace, Functor functor) {
    return imports.getOrDefault(namespace, Map.of()).getOrDefault(functor, List.of());
  }

  /** Resolves the imports, once everything has been read. */
  void link(java.util.function.Predicate<Functor> inLibrary) {
    checkExports();
    imports.forEach(
        (namespace, wanted) -> wanted.forEach((functor, all) -> link(namespace, functor, all)));
    List.copyOf(global.imports()).forEach(global::adopt);
    adoptUnrivalled(inLibrary);
  }

  private void link(Namespace namespace, Functor functor, List<Import> requests) {
    Predicate chosen = visible(namespace, functor);
    if (chosen == null) {
      return;
    }
    for (Import request : requests) {
      Predicate offered = visible(request.source(), functor);
      if (offered != null && offered != chosen) {
        reportClash(namespace, chosen, offered, request);
      }
    }
    if (chosen.home() != namespace) {
      namespace.addImport(chosen);
    }
  }

  private void reportClash(
      Namespace namespace, Predicate chosen, Predicate offered, Import request) {
    String name = Wording.indicator(chosen.functor());
    String hint = "leave one out with use_module(File, except([" + name + "])), or rename it";
    String rival = title(offered.module());
    if (chosen.home() != namespace) {
      diagnostics.error(
          request.position() != null ? request.position() : offered.position(),
          name + " is imported from both " + title(chosen.module()) + " and " + rival,
          hint);
    } else if (request.named()) {
      diagnostics.error(chosen.position(), name + " is also imported by name from " + rival, hint);
    } else {
      diagnostics.warning(
          Warning.HIDDEN_IMPORT,
          chosen.position(),
          name + " hides the one that " + rival + " exports",
          hint);
    }
  }

  /** An export that nothing else lays claim to is global, so that a query can ask it. */
  private void adoptUnrivalled(java.util.function.Predicate<Functor> inLibrary) {
    Map<Functor, Set<Predicate>> offers = new LinkedHashMap<>();
    exports.forEach(
        (module, exported) -> {
          for (Functor functor : exported.keySet()) {
            Predicate predicate = module.visible(functor);
            if (predicate != null
                && !module.isForTests()
                && global.find(functor) == null
                && !inLibrary.test(functor)) {
              offers.computeIfAbsent(functor, unused -> new HashSet<>()).add(predicate);
            }
          }
        });
    offers.values().stream()
        .filter(one -> one.size() == 1)
        .flatMap(Set::stream)
        .forEach(global::adopt);
  }

  private void checkExports() {
    // After another error, the definition may be among what could not be read.
    if (diagnostics.hasErrors()) {
      return;
    }
    exports.forEach(
        (module, exported) ->
            exported.forEach(
                (functor, position) -> {
                  if (visible(module, functor) == null) {
                    diagnostics.error(
                        position,
                        title(module)
                            + " exports "
                            + Wording.indicator(functor)
                            + ", but does not define it");
                  }
                }));
  }

  public static String title(Namespace module) {
    return "module " + Wording.term(module.qualifier());
  }

  public List<Namespace> all() {
    return List.copyOf(modules.values());
  }
}
