package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks the theories, and the names of theories in the expressions that are written. */
public final class TheoryNames {
  private final Set<Functor> declared = new LinkedHashSet<>();
  private final Suggestions suggestions = new Suggestions();
  private final Diagnostics diagnostics;

  private TheoryNames(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  public static void check(SourceProgram program, Uses uses, Diagnostics diagnostics) {
    TheoryNames check = new TheoryNames(diagnostics);
    program.units().forEach(check::declare);
    for (Uses.Call call : uses.calls) {
      Functor functor = call.functor();
      if (functor.name.name.equals("demo")
          && (functor.arity == 2 || functor.arity == 3)
          && call.goal().has(functor)
          && !check.declared.isEmpty()
          && program.global().find(functor) == null) {
        check.expression(call.goal().arg(0));
      }
    }
  }

  private void declare(Namespace unit) {
    Atom name = TheoryUnits.theoryOf(unit.name());
    if (name == null) {
      return;
    }
    declared.add(name.functor(0));
    for (Predicate predicate : unit.predicates()) {
      if (predicate.isDynamic()) {
        diagnostics.error(
            predicate.position(),
            "a theory cannot hold the dynamic predicate " + Wording.indicator(predicate.functor()),
            "declare it among the global clauses, which theories fall back on");
      }
    }
  }

  private void expression(Written written) {
    if (written.term() instanceof Atom name
        && name != Atom.NIL
        && !declared.contains(name.functor(0))) {
      diagnostics.warning(
          Warning.UNKNOWN_THEORY,
          written.position(),
          "there is no theory " + written.text(),
          suggestions.hint(
              name.functor(0),
              () ->
                  Suggestions.didYouMean(name.functor(0), List.copyOf(declared))
                      .map(hint -> hint.replace("/0?", "?"))));
    } else if (written.term() instanceof Struct2 operation) {
      expression(written.arg(0));
      if (operation.functor != TheoryUnits.RESTRICTION) {
        expression(written.arg(1));
      }
    }
  }
}
