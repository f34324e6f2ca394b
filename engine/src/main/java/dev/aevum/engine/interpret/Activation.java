package dev.aevum.engine.interpret;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.UnitTable;
import dev.aevum.runtime.interpret.SoftCut;
import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.machine.Setting;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Interprets control constructs, with the registers that a compiled clause keeps in locals. */
record Activation(int cutLevel, Context context, Context calling, Time time) implements CallsGoals {
  private static final Functor NOW = Functor.of("$inquire", 1);

  @Nullable Frame solve(Machine m, int depth, Term body) {
    Term goal = body.deref();
    while (!m.enter(depth)) {
      if (!goal.has(Functor.COMMA)) {
        return single(m, depth, goal);
      }
      Struct2 both = (Struct2) goal;
      Frame outcome = solve(m, depth + Interpreter.STEP, both.a0);
      if (outcome != Frame.TRUE) {
        return outcome == null ? null : outcome.append(later(both.a1));
      }
      goal = both.a1.deref();
    }
    return later(goal);
  }

  private Frame later(Term goal) {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return solve(m, 0, goal);
      }

      @Override
      public boolean mayCut() {
        return Bodies.hasCut(goal);
      }

      @Override
      public Frame renamed(Renaming renaming) {
        return new Activation(
                cutLevel,
                (Context) renaming.register(context),
                (Context) renaming.register(calling),
                (Time) renaming.register(time))
            .later(renaming.goal(goal));
      }
    };
  }

  private @Nullable Frame single(Machine m, int depth, Term goal) {
    if (goal == Atom.CUT) {
      return Frame.of(m.cut(cutLevel));
    }
    if (goal == Atom.TRUE) {
      return Frame.TRUE;
    }
    Construct construct = Construct.of(goal);
    if (construct == null) {
      return Interpreter.call(m, depth, goal, context, calling, time);
    }
    TimeGuard guard = m.hasUnboundTime ? TimeGuard.of(goal, Database.oracle(m, true)) : null;
    if (guard == null) {
      return construct(m, depth, construct, goal);
    }
    return Frame.then(
        guard.run(m, context, calling, time),
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            return construct(machine, 0, construct, goal);
          }
        });
  }

  private @Nullable Frame construct(Machine m, int depth, Construct construct, Term goal) {
    Term first = ((Compound) goal).arg(0);
    Term last = ((Compound) goal).arg(construct.functor.arity - 1);
    int deeper = depth + Interpreter.STEP;
    return switch (construct) {
      case AND -> solve(m, deeper, goal);
      case OR -> or(m, deeper, first, last);
      case IF, SOFT_IF -> or(m, deeper, goal, Atom.FAIL);
      case EXTEND, SWITCH -> enter(m, deeper, construct, first, last);
      case GUIDE -> within(m, deeper, context.guide(m, first), last);
      case SUPER ->
          within(
              m,
              deeper,
              context.isEmpty() ? null : context.below(),
              Quantities.of(m.program()).afterSuper(last));
      case LAZY -> within(m, deeper, calling, last);
      case CURRENT -> inquire(m, deeper, context, first);
      case CALLING -> inquire(m, deeper, calling, first);
      case QUALIFIED -> solve(m, deeper, QualifiedGoals.unfold(m, goal));
    };
  }

  private @Nullable Frame or(Machine m, int depth, Term left, Term right) {
    if (left.has(Functor.ARROW)) {
      return new Conditional(this, (Compound) left, right).start(m, depth);
    }
    if (left.has(Functor.SOFT_ARROW)) {
      SoftCut taken = new SoftCut(m, time);
      Compound branch = (Compound) left;
      Term then = Functor.COMMA.apply(Compound.of("$soft_cut", taken), branch.arg(1));
      return or(
          m,
          depth,
          Functor.COMMA.apply(Functor.CALL.apply(branch.arg(0)), then),
          Functor.COMMA.apply(Compound.of("$soft_else", taken), right));
    }
    int choice = m.reserve();
    Frame outcome = solve(m, depth, left);
    if (outcome != null) {
      return m.keep(outcome, choice, later(right));
    }
    return m.backtrack(choice) ? solve(m, depth, right) : null;
  }

  private @Nullable Frame within(Machine m, int depth, @Nullable Context inner, Term goal) {
    return inner == null
        ? null
        : new Activation(cutLevel, inner, calling, time).solveAnew(m, depth, goal);
  }

  /** Solves a goal whose context or time an operator has just set. */
  private @Nullable Frame solveAnew(Machine m, int depth, Term goal) {
    try {
      return Setting.mark(solve(m, depth, goal), context, time);
    } catch (PrologError error) {
      throw Setting.tell(error, context, time);
    }
  }

  private @Nullable Frame enter(Machine m, int depth, Construct how, Term units, Term goal) {
    Annotation annotation = Annotation.ofContext(Program.of(m).units(), units);
    if (annotation == null) {
      UnitTable table = Program.of(m).units();
      return within(
          m,
          depth,
          how == Construct.EXTEND ? context.extend(table, units) : Context.of(table, units),
          goal);
    }
    Term plain = how.functor.apply(((Compound) units).arg(0), goal);
    Term when = ((Compound) units).arg(1);
    Time point = annotation == Annotation.AT ? Annotation.point(m, when) : null;
    return point != null
        ? new Activation(cutLevel, context, calling, point).solveAnew(m, depth, plain)
        : solve(m, depth, Compound.of("$" + annotation.functor.name.name, plain, when));
  }

  private @Nullable Frame inquire(Machine m, int depth, Context asked, Term pattern) {
    Annotation annotation = Annotation.ofContext(Program.of(m).units(), pattern);
    if (annotation == null) {
      return Frame.of(m.unify(pattern, asked.toList()));
    }
    return m.unify(((Compound) pattern).arg(0), asked.toList())
        ? solve(m, depth, NOW.apply(pattern))
        : null;
  }

  /** If-then-else. Under a period its condition is swept. */
  private record Conditional(Activation outer, Compound branch, Term otherwise) {
    @Nullable Frame start(Machine m, int depth) {
      Time point = Sweep.open(outer.time);
      Frame stretches = Sweep.step(m, point, outer.time);
      if (stretches == Frame.TRUE) {
        return test(m, depth, point);
      }
      return stretches == null
          ? null
          : stretches.append(
              new Frame() {
                @Override
                protected @Nullable Frame run(Machine machine) {
                  return test(machine, 0, point);
                }
              });
    }

    private @Nullable Frame test(Machine m, int depth, Time point) {
      int choice = m.reserve();
      Frame outcome =
          Interpreter.body(m, depth, branch.arg(0), m.level(), outer.context, outer.calling, point);
      if (outcome == Frame.TRUE) {
        outcome = m.cut(choice) ? Frame.TRUE : null;
      }
      if (outcome == Frame.TRUE) {
        return take(m, depth, point, branch.arg(1));
      }
      if (outcome == null) {
        m.backtrack(choice);
        return take(m, depth, point, otherwise);
      }
      Frame committed = outcome.append(later(choice, point, branch.arg(1)));
      return m.keep(committed, choice, later(choice, point, otherwise));
    }

    private Frame later(int choice, Time point, Term goal) {
      return new Frame() {
        @Override
        protected @Nullable Frame run(Machine m) {
          return m.cut(choice) ? take(m, 0, point, goal) : null;
        }

        @Override
        public boolean mayCut() {
          return true;
        }
      };
    }

    private @Nullable Frame take(Machine m, int depth, Time point, Term goal) {
      return Sweep.leave(m, point, outer.time) ? outer.solve(m, depth, goal) : null;
    }
  }
}
