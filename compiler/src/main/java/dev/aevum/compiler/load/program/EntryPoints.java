package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.goal.Construct;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code entry}, {@code input} and {@code foreign}: what callers may ask, and what they supply. */
public final class EntryPoints {
  private static final Functor CONTEXT = Functor.of("context", 1);

  private final Map<Atom, Term> goals = new HashMap<>();

  private final Map<Atom, Written> entries = new LinkedHashMap<>();
  private final Map<Predicate, Written> foreign = new LinkedHashMap<>();
  private final Set<Functor> inputs = new LinkedHashSet<>();
  private final List<Term> declarations = new ArrayList<>();

  /** Obeys {@code entry/1} and {@code entry/2}. */
  public void entry(Written directive, ProgramBuilder program, FileState state) {
    Written signature = directive.arg(0);
    Functor functor = Signatures.functor(signature);
    Written rival = entries.putIfAbsent(functor.name, signature);
    if (rival != null) {
      throw new LoadError(
          signature,
          "there is already an entry named "
              + Wording.term(functor.name)
              + " at "
              + Wording.place(rival.position(), signature.position()),
          "callers choose an entry by its name alone");
    }
    for (Written option :
        Functor.of(directive.term()).arity == 1
            ? List.<Written>of()
            : directive.arg(1).elements()) {
      if (!option.has(CONTEXT) || !option.arg(0).isList() || goals.containsKey(functor.name)) {
        throw LoadError.expected("the one option context([Unit, ...])", option, null);
      }
      Term[] arguments = new Term[functor.arity];
      Arrays.setAll(arguments, i -> program.variables().newVar());
      Functor inContext = Functor.of("$" + functor.name.name + " in its context", functor.arity);
      Term body = Construct.SWITCH.functor.apply(option.arg(0).term(), functor.apply(arguments));
      program
          .define(program.global(), inContext, option.position())
          .add(
              new Clause(
                  inContext.apply(arguments.clone()),
                  null,
                  body,
                  Map.of(),
                  Notation.NONE,
                  state.scope(),
                  option.position()));
      goals.put(functor.name, inContext.name);
    }
  }

  /** Declares a predicate that the host offers, and gives it the one clause that calls the host. */
  public void foreign(Written signature, ProgramBuilder program, FileState state) {
    Functor functor = Signatures.functor(signature);
    Predicate predicate = program.define(state.namespace(), functor, signature.position());
    if (foreign.putIfAbsent(predicate, signature) != null) {
      throw new LoadError(
          signature, Wording.indicator(functor) + " is declared foreign twice", null);
    }
    Term[] arguments = new Term[functor.arity];
    Arrays.setAll(arguments, i -> program.variables().newVar());
    Term head = functor.apply(arguments);
    Term body = Compound.of("$foreign", Int.of(foreign.size() - 1), head);
    predicate.add(
        new Clause(head, null, body, Map.of(), Notation.NONE, state.scope(), signature.position()));
  }

  public void input(Predicate predicate) {
    predicate.declareDynamic();
    listInput(predicate.functor());
  }

  void listInput(Functor functor) {
    inputs.add(functor);
  }

  boolean isInput(Functor functor) {
    return inputs.contains(functor);
  }

  boolean isForeign(Functor functor) {
    return foreign.keySet().stream().anyMatch(predicate -> predicate.functor() == functor);
  }

  void checkDefined(Namespace global, Diagnostics diagnostics) {
    foreign.forEach(
        (predicate, signature) -> {
          if (predicate.definitions().size() > 1 || predicate.isDynamic()) {
            diagnostics.error(
                signature.position(),
                Wording.indicator(predicate.functor()) + " is foreign, so it cannot have clauses",
                "the Java program that loads the rules defines it");
          }
        });
    // After another error, the definition may be among what could not be read.
    if (diagnostics.hasErrors()) {
      return;
    }
    for (Written signature : entries.values()) {
      Functor functor = Functor.of(signature.term());
      if (global.find(functor) == null && !goals.containsKey(functor.name)) {
        diagnostics.error(
            signature.position(),
            "the entry " + Wording.indicator(functor) + " is not defined",
            "define it outside any unit, or give the entry a context; a module must export it");
      }
    }
  }

  /** Reads the signatures, once all types are known. */
  void finish(Signatures signatures, Diagnostics diagnostics) {
    LoadError.reportingEach(
        List.copyOf(foreign.values()),
        diagnostics,
        signature -> declarations.add(Compound.of("foreign", signatures.read(signature))));
    LoadError.reportingEach(
        List.copyOf(entries.values()),
        diagnostics,
        signature -> {
          Term goal = goals.get(Functor.of(signature.term()).name);
          Term read = signatures.read(signature);
          declarations.add(
              goal == null ? Compound.of("entry", read) : Compound.of("entry", read, goal));
        });
    inputs.forEach(input -> declarations.add(Compound.of("input", input.indicator())));
  }

  List<Term> declarations() {
    return declarations;
  }
}
