package dev.aevum.compiler.load.expand;

import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.ModuleTable;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows the program, as far as it has been read, to the machine that runs at compile time. The
 * clauses of a predicate are asserted there when a goal first names it.
 */
final class ClausesSoFar implements ModuleTable {
  private final ProgramBuilder program;
  private final Machine m;
  private final Map<Predicate, Integer> asserted = new HashMap<>();

  ClausesSoFar(ProgramBuilder program, Machine m) {
    this.program = program;
    this.m = m;
  }

  @Override
  public @Nullable Binding find(Atom module, Functor functor) {
    Namespace namespace = program.modules().find(module);
    Predicate predicate = namespace == null ? null : program.modules().visible(namespace, functor);
    if (predicate == null) {
      return module == Qualified.USER ? CompileTimeGoals.replacement(functor) : null;
    }
    Functor flat = Qualified.privateName(predicate.home().qualifier(), functor);
    catchUp(predicate, flat);
    return new Binding(flat.name, program.declaredMeta(predicate), false);
  }

  private void catchUp(Predicate predicate, Functor flat) {
    List<Definition> definitions = predicate.definitions();
    Integer done = asserted.put(predicate, definitions.size());
    if (done == null) {
      dev.aevum.engine.database.Clauses.declare(m, flat, Context.EMPTY);
    }
    for (Definition definition : definitions.subList(done == null ? 0 : done, definitions.size())) {
      if (definition instanceof Clause clause && clause.dating() == null) {
        Term head = flat.apply(Compound.argumentsOf(clause.head()));
        Term body = Qualified.FUNCTOR.apply(clause.scope().namespace().qualifier(), clause.body());
        Term term = clause.body() == Atom.TRUE ? head : Functor.RULE.apply(head, body);
        dev.aevum.engine.database.Clauses.add(m, Copier.copy(term, m), true, Context.EMPTY);
      }
    }
  }

  @Override
  public Collection<Functor> names(Atom module) {
    Namespace namespace = program.modules().find(module);
    return namespace == null
        ? List.of()
        : namespace.predicates().stream().map(Predicate::functor).toList();
  }

  @Override
  public Collection<Atom> modules() {
    return program.modules().all().stream().map(Namespace::qualifier).toList();
  }
}
