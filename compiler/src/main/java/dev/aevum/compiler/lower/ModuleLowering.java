package dev.aevum.compiler.lower;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.LibraryModes;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes predicates callable by name, and tells the image what each module's names mean. */
final class ModuleLowering {
  private final SourceProgram source;
  private final Library library;
  private final Resolver resolver;
  private final CoreProgram core;

  ModuleLowering(SourceProgram source, Library library, Resolver resolver, CoreProgram core) {
    this.source = source;
    this.library = library;
    this.resolver = resolver;
    this.core = core;
  }

  void export(Predicate predicate, CorePredicate target) {
    boolean global = predicate.home() == source.global();
    if (!global) {
      if (!core.isLibrary() && predicate.home().kind() == Namespace.Kind.MODULE) {
        target.exportAs(predicate.flatName());
      }
    } else if (!resolver.isContextual(predicate.functor())) {
      boolean qualifies = !core.isLibrary() && predicate.expectsQualifiers();
      (qualifies ? qualifying(target) : target).exportAs(predicate.functor());
    }
  }

  /** The way in for meta-calls from outside any module, whose goals come without a qualifier. */
  private CorePredicate qualifying(CorePredicate target) {
    CorePredicate entry = core.add(target.name() + " entry", target.arity(), target.file());
    entry.define(
        core.variables(),
        0,
        head -> {
          List<Goal> goals = new ArrayList<>();
          List<Term> arguments = new ArrayList<>(head);
          for (int i = 0; i < head.size(); i++) {
            if (target.meta().charAt(i) != Binding.DATA) {
              arguments.set(i, core.newVar());
              goals.add(
                  resolver.callLibrary(
                      "$qualify", entry.scope(), Qualified.USER, head.get(i), arguments.get(i)));
            }
          }
          goals.add(new Goal.Call(target, arguments, entry.scope()));
          return Goal.and(goals);
        });
    return entry;
  }

  void declareNames() {
    if (core.isLibrary()) {
      return;
    }
    for (Predicate predicate : source.global().predicates()) {
      if (!predicate.meta().isEmpty()) {
        declare(
            source.global(), predicate.flatName(), predicate.functor(), predicate.meta(), false);
      }
    }
    for (Namespace module : source.modules()) {
      core.declarations().add(Compound.of("module", module.qualifier()));
      Stream.concat(module.predicates().stream(), module.imports().stream())
          .forEach(seen -> declare(module, seen.flatName(), seen.functor(), seen.meta(), false));
      for (Predicate predicate : source.global().predicates()) {
        Functor functor = predicate.functor();
        Symbol hidden = library.find(functor);
        if (hidden != null && module.prefersLibrary() && module.visible(functor) == null) {
          declare(module, functor, functor, LibraryModes.of(functor, hidden.meta()), true);
        }
      }
    }
  }

  private void declare(
      Namespace module, Functor flat, Functor name, String modes, boolean inLibrary) {
    core.declarations()
        .add(
            Compound.of(
                "visible",
                module.qualifier(),
                name.name,
                Int.of(name.arity),
                flat.name,
                Atom.of(modes),
                inLibrary ? Atom.TRUE : Atom.FAIL));
  }
}
