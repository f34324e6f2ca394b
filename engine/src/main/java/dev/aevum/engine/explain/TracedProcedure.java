package dev.aevum.engine.explain;

import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.sourcemap.LibraryRoles;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A predicate of the library as a traced program meta-calls it: as a step of its own. */
public final class TracedProcedure extends Procedure {
  private static final Functor EXISTS = Functor.of("^", 2);
  private static final Functor WATCHED = Functor.of("$trace_solve", 1);

  /** The interpreter calls these for an annotated context. */
  private static final Set<String> ALIASES = Set.of("$at/2", "$th/2", "$in/2");

  private final Functor functor;
  private final Site.Call site;
  private final Procedure plain;

  private TracedProcedure(Functor functor, Role role, Procedure plain) {
    this.functor = functor;
    this.site = Site.Call.of(role);
    this.plain = plain;
  }

  public static Procedure of(Functor called, Procedure plain) {
    boolean alias = ALIASES.contains(called.toString());
    Functor functor = alias ? Functor.of(called.name.name.substring(1), 2) : called;
    Role role = LibraryRoles.of(functor);
    return role == null ? plain : new TracedProcedure(functor, role, plain);
  }

  @Override
  public @Nullable Frame call(
      Machine m, int depth, Term[] arguments, Context context, Context calling, Time time) {
    Trace trace = Trace.of(m);
    if (trace.isEntering(functor)) {
      return plain.call(m, depth + 1, arguments, context, calling, time);
    }
    Term goal = functor.apply(arguments.clone());
    boolean domain = functor == Annotation.IN.functor && isDomain((Compound) goal);
    Term box = trace.open(domain ? Site.Call.of(Role.LIBRARY) : site, goal, context, time);
    Term[] passed = arguments;
    if (box instanceof Box opened && opened.derivations != null) {
      int position = LibraryRoles.watched(functor);
      passed = arguments.clone();
      passed[position] = watch(arguments[position]);
    }
    return closing(m, plain.call(m, depth + 1, passed, context, calling, time), box, goal, time);
  }

  private static boolean isDomain(Compound goal) {
    return !(goal.arg(1) instanceof Cons
        || (goal.arg(1) instanceof Var && goal.arg(0).isCallable()));
  }

  /**
   * A goal that does the same, and reports each solution. Marks of {@code bagof/3} stay in sight.
   */
  public static Term watch(Term written) {
    List<Term> marks = new ArrayList<>();
    Term goal = written.deref();
    for (; goal.has(EXISTS) && marks.size() < Short.MAX_VALUE; goal = ((Compound) goal).arg(1)) {
      marks.add(((Compound) goal).arg(0));
    }
    if (!goal.isCallable() || Bodies.hasInnerMark(goal)) {
      return written;
    }
    return marks.isEmpty()
        ? WATCHED.apply(goal)
        : EXISTS.apply(Cons.list(marks), WATCHED.apply(goal));
  }

  /** An outcome that closes a call after each of its solutions. */
  public static @Nullable Frame closing(
      Machine m, @Nullable Frame outcome, Term box, Term goal, Time time) {
    if (outcome == null || box == Atom.NIL) {
      return outcome;
    }
    Closing closing = new Closing(box, goal, time);
    if (outcome != Frame.TRUE) {
      return outcome.append(closing);
    }
    // The call has not succeeded until the goals that it woke have.
    return m.hasWoken() ? closing : closing.run(m);
  }

  private static final class Closing extends Frame {
    private final Term box;
    private final Term goal;
    private final Term time;

    Closing(Term box, Term goal, Term time) {
      this.box = box;
      this.goal = goal;
      this.time = time;
    }

    @Override
    protected Frame run(Machine m) {
      Trace.of(m).close(box, goal, Atom.NIL, time);
      return TRUE;
    }

    @Override
    public Frame renamed(Renaming renaming) {
      return new Closing(box, renaming.register(goal), renaming.register(time));
    }
  }
}
