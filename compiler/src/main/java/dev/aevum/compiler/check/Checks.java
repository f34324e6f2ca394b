package dev.aevum.compiler.check;

import dev.aevum.compiler.check.clause.InexactLiterals;
import dev.aevum.compiler.check.clause.QuantityChecks;
import dev.aevum.compiler.check.clause.ScatteredClauses;
import dev.aevum.compiler.check.clause.SideEffects;
import dev.aevum.compiler.check.clause.Singletons;
import dev.aevum.compiler.check.clause.WrittenSlips;
import dev.aevum.compiler.check.clause.WrittenTimes;
import dev.aevum.compiler.check.history.MergedFacts;
import dev.aevum.compiler.check.name.CallableGoals;
import dev.aevum.compiler.check.name.ClassGoals;
import dev.aevum.compiler.check.name.TheoryNames;
import dev.aevum.compiler.check.name.UndeclaredUnits;
import dev.aevum.compiler.check.name.UndefinedPredicates;
import dev.aevum.compiler.check.name.UnknownKeys;
import dev.aevum.compiler.check.name.UnsatisfiableCalls;
import dev.aevum.compiler.check.name.UnseenAmendments;
import dev.aevum.compiler.check.use.Constructs;
import dev.aevum.compiler.check.use.RunTimePredicates;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.term.Functor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Runs every check. None changes the program. */
public final class Checks {
  private Checks() {}

  public static void run(
      SourceProgram program, Library library, Constructs constructs, Diagnostics diagnostics) {
    run(program, provided(library), constructs, diagnostics);
  }

  static Map<Functor, String> provided(Library library) {
    Map<Functor, String> provided = new LinkedHashMap<>();
    for (Functor functor : library.exported()) {
      provided.put(functor, Objects.requireNonNull(library.find(functor)).meta());
    }
    return provided;
  }

  /** Checks against a library that is given as the meta-arguments of each of its predicates. */
  static void run(
      SourceProgram program,
      Map<Functor, String> provided,
      Constructs constructs,
      Diagnostics diagnostics) {
    // What could not be loaded may define anything, so nothing can then be called missing.
    boolean complete = !diagnostics.hasErrors();
    Vocabulary vocabulary = new Vocabulary(program, provided, constructs);
    Uses uses = Uses.of(program, vocabulary);

    CallableGoals.check(uses, diagnostics);
    new WrittenTimes(program.zonedTimeline(), diagnostics).check(program, uses);
    Singletons.check(program, diagnostics);
    ScatteredClauses.check(program, diagnostics);
    TheoryNames.check(program, uses, diagnostics);
    ClassGoals.check(program, uses, vocabulary, diagnostics);
    SideEffects.check(uses, vocabulary, diagnostics);
    MergedFacts.check(program, uses, vocabulary, diagnostics);

    if (complete) {
      RunTimePredicates asserted = new RunTimePredicates(program, uses, vocabulary);
      UndefinedPredicates.check(uses, vocabulary, asserted, diagnostics);
      UndeclaredUnits.check(program, uses, vocabulary, diagnostics);
      new UnsatisfiableCalls(uses, vocabulary, asserted).check(diagnostics);
      // A time that is an error needs no warning too.
      if (!diagnostics.hasErrors()) {
        WrittenSlips.check(program, uses, diagnostics);
        new QuantityChecks(program, diagnostics).check(uses, vocabulary);
      }
      InexactLiterals.check(program, uses, vocabulary, diagnostics);
      new UnknownKeys(uses, vocabulary, asserted).check(diagnostics);
      new UnseenAmendments(uses, vocabulary, diagnostics).check(program);
    }
  }
}
