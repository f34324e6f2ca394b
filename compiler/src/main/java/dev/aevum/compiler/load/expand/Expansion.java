package dev.aevum.compiler.load.expand;

import dev.aevum.compiler.load.file.Imports;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the program's own code as it is read: conditions, expansion hooks and operator goals. */
public final class Expansion {
  private static final Functor TERM_HOOK = Functor.of("term_expansion", 2);
  private static final Functor GOAL_HOOK = Functor.of("goal_expansion", 2);
  private static final Functor OP = Functor.of("op", 3);
  private static final Functor EXISTS_SOURCE = Functor.of("exists_source", 1);

  private final ProgramBuilder program;
  private final CompileTimeMachine machine;

  /** The directives that only set state, and that the machine has not yet been told of. */
  private final List<Term> unseen = new ArrayList<>();

  public Expansion(ProgramBuilder program) {
    this.program = program;
    machine = new CompileTimeMachine(program);
  }

  /** Whether the condition of an {@code if} holds. */
  public boolean holds(Written condition, FileState state, Path path) {
    Term goal = qualified(condition.term(), state);
    return run(goal, condition, state, path, "the condition").answer() != null;
  }

  /** The terms that stand for one that was read, or null if that stays as it is. */
  public @Nullable List<Written> expand(Written term, FileState state, Path path) {
    boolean hasGoals = term.term() instanceof Compound compound && isRuleLike(compound.functor);
    if (!hasHook(TERM_HOOK, state) && !(hasGoals && hasHook(GOAL_HOOK, state))) {
      return null;
    }
    Term goal =
        Compound.of("$expand_source", qualified(term.term(), state), program.variables().newVar());
    CompileTimeMachine.Outcome outcome = run(goal, term, state, path, "expanding this term");
    for (Term effect : outcome.effects()) {
      if (effect.has(OP)) {
        declareOperator(effect, term, state);
      } else {
        program.startup().replay(effect, state);
      }
    }
    if (!(outcome.answer() instanceof Compound answer)) {
      return null;
    }
    return Cons.elements(answer.arg(1)).stream()
        .map(each -> new Written(each, term.position(), term.notation()))
        .toList();
  }

  private static boolean isRuleLike(Functor functor) {
    return switch (functor.name.name) {
      case ":-", "?-", "-->", "=>", ":" -> true;
      default -> false;
    };
  }

  private boolean hasHook(Functor hook, FileState state) {
    return program.global().find(hook) != null || state.namespace().find(hook) != null;
  }

  /** Takes note of a directive that will run at start-up, as far as it bears on the reading. */
  public void note(Written directive, FileState state, Path path) {
    Term goal = qualified(directive.term(), state);
    if (CompileTimeGoals.onlySetsState(directive)) {
      unseen.add(goal);
    } else if (declaresOperators(directive.term(), state, true)) {
      try {
        run(goal, directive, state, path, "the directive").effects().stream()
            .filter(effect -> effect.has(OP))
            .forEach(op -> declareOperator(op, directive, state));
      } catch (LoadError e) {
        // It may need what only start-up has, such as files, and will report any error then.
      }
    }
  }

  /** Whether a goal mentions {@code op/3}, or directly calls a predicate that does. */
  private boolean declaresOperators(Term goal, FileState state, boolean follow) {
    Subterms walk = new Subterms(goal);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      Predicate called =
          follow && next.isCallable()
              ? program.modules().visible(state.namespace(), Functor.of(next))
              : null;
      if (next.has(OP) || (called != null && declaresOperators(called, state))) {
        return true;
      }
    }
    return false;
  }

  private boolean declaresOperators(Predicate predicate, FileState state) {
    return predicate.definitions().stream()
        .anyMatch(
            d -> d instanceof Clause clause && declaresOperators(clause.body(), state, false));
  }

  private void declareOperator(Term op, Written origin, FileState state) {
    program.operators().declare(new Written(op, origin.position(), Notation.NONE), state);
  }

  private CompileTimeMachine.Outcome run(
      Term goal, Written origin, FileState state, Path path, String what) {
    Term context = context(origin, state, path);
    List<Term> earlier = List.copyOf(unseen);
    unseen.clear();
    for (Term directive : earlier) {
      Term quiet = Compound.of("catch", directive, program.variables().newVar(), Atom.TRUE);
      machine.run(quiet, context, state.syntax(), origin.position(), what);
    }
    return machine.run(goal, context, state.syntax(), origin.position(), what);
  }

  private static Term qualified(Term term, FileState state) {
    return Qualified.FUNCTOR.apply(state.namespace().qualifier(), term);
  }

  private Term context(Written origin, FileState state, Path path) {
    List<Term> pairs = new ArrayList<>();
    pairs.add(pair("module", state.namespace().qualifier()));
    pairs.add(pair("file", Atom.of(path.toString())));
    pairs.add(pair("source", Atom.of(path.toString())));
    pairs.add(pair("directory", Atom.of(Objects.toString(path.getParent(), "."))));
    pairs.add(pair("$line", Int.of(origin.position().line())));
    Subterms walk = new Subterms(origin.term());
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next.has(EXISTS_SOURCE) && Subterms.isGround(next)) {
        Term file = ((Compound) next).arg(0);
        boolean named =
            file instanceof Atom || file.has(Functor.SLASH) || file.has(Imports.LIBRARY);
        if (named
            && Imports.exists(
                new Written(file, origin.position(), Notation.NONE), path, program.inputs())) {
          pairs.add(pair("$exists", file));
        }
      }
    }
    return Cons.list(pairs);
  }

  private static Term pair(String key, Term value) {
    return Functor.MINUS.apply(Atom.of(key), value);
  }
}
