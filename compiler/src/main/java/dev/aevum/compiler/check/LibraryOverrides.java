package dev.aevum.compiler.check;

import dev.aevum.compiler.check.use.Constructs;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives a program the predicates that it asserts, even where the library has one of the same name,
 * so that a larger library breaks no program. In a module it also hides a global predicate. It runs
 * before the checks.
 */
public final class LibraryOverrides {
  private static final Functor DYNAMIC = Functor.of("dynamic", 1);
  private static final Functor PROPERTY = Functor.of("predicate_property", 2);

  private final Set<Functor> tested = new HashSet<>();
  private final Vocabulary vocabulary;
  private final SourceProgram program;

  private LibraryOverrides(SourceProgram program, Vocabulary vocabulary) {
    this.program = program;
    this.vocabulary = vocabulary;
  }

  public static void declare(SourceProgram program, Library library, Constructs constructs) {
    Vocabulary vocabulary = new Vocabulary(program, Checks.provided(library), constructs);
    List<Uses.Call> calls = Uses.of(program, vocabulary).calls;
    LibraryOverrides overrides = new LibraryOverrides(program, vocabulary);
    calls.forEach(overrides::noteTest);
    calls.forEach(overrides::visit);
  }

  /** A program that asks whether a predicate is built in asserts its own only if it is not. */
  private void noteTest(Uses.Call call) {
    if (call.goal().has(PROPERTY)
        && call.goal().arg(0).term().isCallable()
        && call.goal().arg(1).term() == Atom.of("built_in")) {
      tested.add(Functor.of(call.goal().arg(0).term()));
    }
  }

  private void visit(Uses.Call call) {
    if (!call.goal().has(call.functor()) || vocabulary.isOwn(call.from(), call.functor())) {
      return;
    }
    if (call.functor() != DYNAMIC && LibraryProperties.has(call.functor(), Property.DEFINES)) {
      Written clause = call.goal().arg(0);
      Written head = clause.has(Functor.RULE) ? clause.arg(0) : clause;
      if (Annotations.hasShape(head.term()) && !vocabulary.isOwnOperator(Functor.of(head.term()))) {
        head = head.arg(0);
      }
      if (head.term().isCallable()) {
        claim(Functor.of(head.term()), call);
      }
    } else if (call.functor() == DYNAMIC) {
      for (Written indicator : call.goal().arg(0).items()) {
        if (indicator.has(Functor.SLASH)
            && indicator.arg(0).term() instanceof Atom name
            && indicator.arg(1).term() instanceof Int arity
            && arity.value >= 0
            && arity.value <= Byte.MAX_VALUE) {
          claim(name.functor((int) arity.value), call);
        }
      }
    }
  }

  private void claim(Functor functor, Uses.Call call) {
    if (IsoBuiltins.contains(functor) || tested.contains(functor)) {
      return;
    }
    Namespace from = call.from();
    if (from.kind() == Namespace.Kind.MODULE) {
      if (from.visible(functor) == null
          && (vocabulary.isProvided(functor) || vocabulary.global(functor) != null)) {
        from.declare(functor, call.goal().position()).declareDynamic();
      }
    } else if (vocabulary.isProvided(functor) && !vocabulary.isOwn(from, functor)) {
      program.global().declare(functor, call.goal().position()).declareDynamic();
    }
  }
}
