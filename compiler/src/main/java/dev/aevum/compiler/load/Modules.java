package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The modules of the program. What one exports is global; the rest stays in its own namespace. */
final class Modules {
  private final Namespace global;
  private final Diagnostics diagnostics;
  private final Map<Atom, Declared> modules = new LinkedHashMap<>();
  private final Map<Functor, Declared> exports = new LinkedHashMap<>();

  /** Where a module, or one of its exports, was declared. */
  private record Declared(Namespace module, Position position) {
    String name() {
      return Wording.term(module.name().name);
    }
  }

  Modules(Namespace global, Diagnostics diagnostics) {
    this.global = global;
    this.diagnostics = diagnostics;
  }

  Namespace declare(Written name) {
    if (!(name.term() instanceof Atom atom)) {
      throw LoadError.expected("the name of a module", name, null);
    }
    Declared fresh =
        new Declared(new Namespace(Namespace.Kind.MODULE, atom.functor(0)), name.position());
    Declared known = modules.putIfAbsent(atom, fresh);
    if (known != null) {
      diagnostics.error(
          name.position(),
          "module "
              + known.name()
              + " is already declared at "
              + Wording.place(known.position(), name.position()));
    }
    return fresh.module();
  }

  void export(Namespace module, Written indicator) {
    Functor functor = Indicators.read(indicator);
    Position here = indicator.position();
    Declared rival = exports.get(functor);
    if (rival != null && rival.module() != module) {
      throw new LoadError(
          here,
          Wording.indicator(functor)
              + " is already exported by module "
              + rival.name()
              + " at "
              + Wording.place(rival.position(), here),
          "exported predicates share one namespace; rename one of them");
    }
    Predicate known = global.find(functor);
    if (known != null && !known.definitions().isEmpty() && !known.isMultifile()) {
      throw new LoadError(
          here,
          Wording.indicator(functor)
              + " is already defined at "
              + Wording.place(known.position(), here),
          "exported predicates are global; rename one of them");
    }
    exports.put(functor, new Declared(module, here));
  }

  /** Where a predicate lives that is defined in this namespace. */
  Namespace home(Namespace namespace, Functor functor) {
    Declared export = exports.get(functor);
    return export != null && export.module() == namespace ? global : namespace;
  }

  /** Refuses a definition from outside for what a module exports, unless it is open to those. */
  void checkOwner(Predicate predicate, Namespace from, Position position) {
    Declared export = predicate.home() == global ? exports.get(predicate.functor()) : null;
    if (export != null
        && export.module() != from
        && !predicate.isMultifile()
        && !predicate.isDynamic()) {
      throw new LoadError(
          position,
          Wording.indicator(predicate.functor())
              + " belongs to module "
              + export.name()
              + ", which exports it at "
              + Wording.place(export.position(), position),
          "rename this predicate, or declare it multifile in the module");
    }
  }

  void checkExports() {
    // After another error, the definition may be among what could not be read.
    if (diagnostics.hasErrors()) {
      return;
    }
    exports.forEach(
        (functor, export) -> {
          if (global.find(functor) == null) {
            diagnostics.error(
                export.position(),
                "module "
                    + export.name()
                    + " exports "
                    + Wording.indicator(functor)
                    + ", but does not define it");
          }
        });
  }

  List<Namespace> all() {
    return modules.values().stream().map(Declared::module).toList();
  }
}
