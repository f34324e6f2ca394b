package dev.aevum.runtime.explain;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.sourcemap.Role;
import dev.aevum.runtime.sourcemap.Site;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a traced program reports, as one query runs.
 *
 * <pre>
 *   p(X) :- open(p(X), Box), clauses(X), close(Box, p(X)).
 *   clauses(a) :- use(clause 1), Body.
 * </pre>
 *
 * It makes no choice points and never fails, so the search is that of the plain program. It learns
 * of failures from the trail, as backtracking undoes the opening of a call.
 */
public final class Trace {
  private static final int ROOM = 20_000;
  private static final int DEEPEST = 48;
  private static final Site.Call UNIT = Site.Call.of(Role.CONDITIONS);
  private static final Sketch NO_DETAILS = Sketch.of(Atom.NIL);

  private static final MachineLocal<Trace> KEY =
      new MachineLocal<>(Trace.class) {
        @Override
        protected Trace create(Machine m) {
          return new Trace(m, Atom.TRUE);
        }
      };

  final Box query;
  Progress progress;

  private final Machine m;
  private final TableProofs tables = new TableProofs();
  private long changed = -1;
  private @Nullable Box lastFailure;

  private Trace(Machine m, Term goal) {
    this.m = m;
    query = new Box(Site.Call.of(Role.QUERY), goal, null, 0, ROOM, Span.ALWAYS);
    progress = new Progress(query);
  }

  public static Trace of(Machine m) {
    return m.local(KEY);
  }

  /** Forgets what the machine has recorded. */
  static Trace restart(Machine m, Term goal) {
    return m.setLocal(KEY, new Trace(m, goal));
  }

  /**
   * A call is made. A register that does not matter to it is {@code []}.
   *
   * @return what {@link #close} takes: a box, or {@code []} if the call is not recorded
   */
  public Term open(Site.Call site, Term goal, Term context, Term time) {
    Box caller = progress.box();
    boolean fresh = site.role() == Role.TABLE_CLAUSES;
    if (caller.room == 0 && !fresh) {
      return Atom.NIL;
    }
    // A part of the room is held back, so that one large proof leaves some for the later goals.
    int room = fresh ? ROOM : Math.max(0, progress.room() * 7 / 8);
    int depth = fresh ? 0 : caller.depth + 1;
    boolean shut = depth > DEEPEST || site.role() == Role.FOLDED;
    Box box = new Box(site, goal, progress, depth, shut ? 0 : room, Span.of(m, time));
    if (site.role().gathers() && box.room > 0) {
      box.derivations = new Derivations(site.role(), goal, context, box.span);
    }
    move(new Progress(box), box);
    return box;
  }

  /** As {@link #open}, for a dynamic predicate. */
  public Term open(Role role, Term goal, Time time, Supplier<List<Candidate>> clauses) {
    Term opened = open(Site.Call.of(role), goal, Atom.NIL, time);
    if (opened instanceof Box box) {
      box.stored = clauses;
    }
    return opened;
  }

  /** Whether the call that was just opened is to this predicate of the library. */
  boolean isEntering(Functor functor) {
    Box box = progress.box();
    return progress.count() == 0
        && box.site.place() != null
        && box.site.clauses().isEmpty()
        && box.role() == Role.LIBRARY
        && box.called.term.has(functor);
  }

  /** Whether the open call has yet to say which clause it uses. */
  public boolean wantsClause() {
    return progress.clause() == null;
  }

  /** The head of a clause has matched, and its known period admits the time. */
  public void use(Site.Clause clause, Term context, Term when) {
    if (wantsClause()) {
      use(Candidate.of(clause), context, when);
    }
  }

  /** As that, for a clause of a dynamic predicate. */
  public void use(Candidate clause, Term context, Term when) {
    move(progress.using(new Use(clause, details(context, when))), null);
  }

  /** A table is about to be searched. */
  public void use(Site.Rows rows, Table table, Term context) {
    if (rows.table == null) {
      rows.table = table;
    }
    if (wantsClause()) {
      move(progress.using(new Use(rows, details(context, Atom.NIL))), null);
    }
  }

  private static Sketch details(Term context, Term when) {
    Term descriptor = context instanceof Context units ? units.descriptor() : Atom.NIL;
    return descriptor == Atom.NIL && when == Atom.NIL
        ? NO_DETAILS
        : Sketch.of(Functor.MINUS.apply(descriptor, when));
  }

  /**
   * A call has succeeded. The goal is given again, because tabling may have copied it; for the same
   * reason what is open now may be another call.
   */
  public void close(Term opened, Term goal, Term context, Term time) {
    if (!(opened instanceof Box box) || box.before == null) {
      return;
    }
    box.succeeded = true;
    Progress done = progress.box() == box ? progress : null;
    Span span = Span.of(m, time);
    if (box.role() == Role.TABLE_CLAUSES && done != null) {
      // The answer stands up to the horizon, as it does in the table.
      tables.add(done, goal, context, time instanceof Time at ? Span.lasting(m, at) : span);
    }
    if (box.role() == Role.TABLE_CLAUSES || box.role() == Role.VALIDITY) {
      move(box.before, null);
      return;
    }
    Proof proof =
        box.role() == Role.TABLED
            ? tabled(box, goal, tables.find(box, goal, context, span))
            : proof(box, done, Sketch.of(goal), span);
    move(box.before.after(proof, 1 + (done == null ? 0 : box.room - done.room())), null);
  }

  private static Proof tabled(Box box, Term goal, List<Proof> found) {
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Derivations.Solution> parts =
        found.stream().map(proof -> new Derivations.Solution(proof, Atom.NIL)).toList();
    return Proof.gathering(box.site, Sketch.of(goal), parts, parts.isEmpty() ? Proof.UNKNOWN : 0);
  }

  private Proof proof(Box box, @Nullable Progress done, Sketch goal, Span span) {
    if (box.role() == Role.NEGATION) {
      return denial(box, goal, true);
    }
    Derivations gathered = box.derivations;
    boolean annotation = box.role() == Role.ANNOTATION;
    if (gathered != null && !(annotation && gathered.all.isEmpty())) {
      List<Derivations.Solution> solutions = gathered.agreeing(m, annotation ? Span.ALWAYS : span);
      boolean counted = gathered.dropped == 0 || gathered.all.size() == Derivations.FEW;
      return Proof.gathering(box.site, goal, solutions, counted ? gathered.dropped : Proof.UNKNOWN);
    }
    return done == null ? Proof.folded(box.site, goal) : Proof.of(done, goal, span);
  }

  /** Under a period the call may go on to the next stretch, where other reasons apply. */
  private static Proof denial(Box box, Sketch goal, boolean holds) {
    Proof proof = Proof.denying(box.site, goal, box.failures, holds);
    box.forgetFailures();
    return proof;
  }

  /** The condition that was opened has failed, and the else branch is taken. */
  public void otherwise(Term opened) {
    if (opened instanceof Box box && box.before != null) {
      box.succeeded = true;
      move(box.before.after(denial(box, box.called.frozen(), false), 1), null);
    }
  }

  /** The search passes over the top unit of a context, which is not in force. */
  public void pass(Context context) {
    if (progress.box().room > 0) {
      Box failure = lastFailure;
      Term descriptor = context.descriptor();
      boolean known = failure != null && failure.called.term.has(Functor.of(descriptor));
      List<Box> why = failure != null && known ? List.of(failure) : List.of();
      move(progress.after(Proof.denying(UNIT, Sketch.of(descriptor), why, false), 1), null);
    }
  }

  /** The goal of the open call, which gathers, has a solution. */
  public void solved(Term time) {
    Box box = progress.box();
    boolean atPoint = box.role() == Role.ANNOTATION && time instanceof Time at && !at.isPeriod();
    if (box.derivations != null && !atPoint) {
      box.derivations.add(progress, Span.of(m, time));
      if (box.role() == Role.FORALL) {
        box.forgetFailures();
      }
    }
  }

  private void move(Progress next, @Nullable Box opened) {
    m.trail(new Move(progress, changed, opened));
    progress = next;
    changed = m.birthStamp();
  }

  private void left(Box box, Box caller) {
    if (box.role() == Role.TABLE_CLAUSES) {
      if (caller.role() == Role.TABLED && Objects.equals(caller.site.place(), box.site.place())) {
        caller.adoptFailures(box);
        caller.evaluated = true;
      }
    } else if (!box.succeeded) {
      lastFailure = box;
      caller.addFailure(box);
    }
  }

  private final class Move implements Reversible {
    private final Progress previous;
    private final long previousChange;
    private final @Nullable Box opened;

    Move(Progress previous, long previousChange, @Nullable Box opened) {
      this.previous = previous;
      this.previousChange = previousChange;
      this.opened = opened;
    }

    @Override
    public void undo() {
      progress = previous;
      changed = previousChange;
      if (opened != null) {
        left(opened, previous.box());
      }
    }

    /** An earlier move since the same choice point puts back all that this one would. */
    @Override
    public boolean isYoungerThan(long boundary) {
      return previousChange >= boundary && (opened == null || opened.succeeded);
    }
  }
}
