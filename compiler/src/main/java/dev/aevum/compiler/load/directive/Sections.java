package dev.aevum.compiler.load.directive;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.Indicators;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.HashMap;
import java.util.Map;

/** Obeys {@code unit} and {@code module}, which say where the following clauses belong. */
final class Sections {
  private static final Functor OP = Functor.of("op", 3);

  private final ProgramBuilder program;
  private final FileState state;
  private final Diagnostics diagnostics;

  Sections(ProgramBuilder program, FileState state, Diagnostics diagnostics) {
    this.program = program;
    this.state = state;
    this.diagnostics = diagnostics;
  }

  /** Starts or reopens a unit. Its arguments go by the names that they have here. */
  void unit(Written descriptor) {
    state.begin();
    if (descriptor.term() == Atom.NIL) {
      state.enter(program.global(), Map.of());
      return;
    }
    if (state.isIn(Namespace.Kind.MODULE)) {
      throw new LoadError(
          descriptor, "a module cannot hold a unit", "move the unit to a file without module/2");
    }
    if (!descriptor.term().isCallable() || descriptor.has(Functor.LIST)) {
      throw LoadError.expected("a unit such as employee(Name, Post)", descriptor, null);
    }
    Functor name = Functor.of(descriptor.term());
    if (name.arity > ProgramBuilder.MAX_ARITY) {
      diagnostics.error(
          descriptor.position(),
          "a unit may have at most " + ProgramBuilder.MAX_ARITY + " arguments");
    }
    state.enter(program.unit(name), argumentNames(descriptor, name.arity));
  }

  /** Starts or reopens a theory, which is a unit that only {@code demo} enters. */
  void theory(Written name) {
    state.begin();
    if (state.isIn(Namespace.Kind.MODULE)) {
      throw new LoadError(
          name, "a module cannot hold a theory", "move the theory to a file without module/2");
    }
    if (!(name.term() instanceof Atom atom) || atom == Atom.NIL) {
      throw LoadError.expected(
          "the name of a theory", name, "`:- unit([]).` returns to global clauses");
    }
    state.enter(program.unit(TheoryUnits.unitOf(atom)), Map.of());
  }

  /** Starts or reopens a Chronolog section. */
  void chronolog(Written name) {
    state.begin();
    if (!(name.term() instanceof Atom)) {
      throw LoadError.expected("the name of a Chronolog section", name, null);
    }
    if (state.isIn(Namespace.Kind.MODULE)) {
      throw new LoadError(
          name,
          "a module cannot hold a Chronolog section",
          "move the section to a file without module/2");
    }
    state.enter(program.global(), Map.of());
    state.enterChronolog(program.chronolog(name, state.scope()));
  }

  private Map<String, Integer> argumentNames(Written descriptor, int arity) {
    Map<Term, Integer> positions = new HashMap<>();
    for (int i = 0; i < arity; i++) {
      Written argument = descriptor.arg(i);
      if (!(argument.term() instanceof Var)) {
        diagnostics.error(
            argument.position(),
            "an argument of a unit must be a variable, found " + argument.text(),
            "give the value where the unit is used, or in a temporal condition");
      } else if (positions.putIfAbsent(argument.term(), i) != null) {
        diagnostics.error(
            argument.position(), "two arguments of the unit are named " + argument.text());
      }
    }
    Map<String, Integer> names = new HashMap<>();
    descriptor
        .notation()
        .variables()
        .forEach(
            (name, variable) -> {
              Integer position = positions.get(variable);
              if (position != null) {
                names.put(name, position);
              }
            });
    return names;
  }

  /** Makes the rest of the file a module. */
  void module(Written directive) {
    if (state.hasBegun()) {
      throw new LoadError(
          directive, "module/2 must come before the clauses of its file, and only once", null);
    }
    Namespace module = program.modules().declare(directive.arg(0));
    state.begin();
    state.enterModule(module);
    Written exports = directive.arg(1);
    if (!exports.isList()) {
      throw LoadError.expected("a list of exports", exports, null);
    }
    LoadError.reportingEach(
        exports.elements(),
        diagnostics,
        export -> {
          if (export.has(OP)) {
            program.operators().declare(export, state);
            program.operators().export(module, export);
          } else {
            program.modules().export(module, Indicators.read(export), export.position());
          }
        });
  }
}
