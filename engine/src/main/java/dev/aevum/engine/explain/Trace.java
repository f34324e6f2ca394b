package dev.aevum.engine.explain;

import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.engine.sourcemap.Place;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  CallProgress progress;

  private final Machine m;
  private final TableProofs tables = new TableProofs();
  private long changed = -1;

  /** For each unit, the latest check of its conditions. */
  private final Map<Functor, Box> checks = new HashMap<>();

  private Trace(Machine m, Term goal) {
    this.m = m;
    query = new Box(Site.Call.of(Role.QUERY), goal, null, 0, ROOM, PinnedSpan.ALWAYS);
    progress = new CallProgress(query);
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
    Box box = new Box(site, goal, progress, depth, shut ? 0 : room, PinnedSpan.of(m, time));
    if (site.role().gathers() && box.room > 0) {
      box.derivations = new Derivations(site.role(), goal, context);
    }
    if (site.role() == Role.CONDITIONS) {
      checks.put(Functor.of(goal), box);
    }
    move(new CallProgress(box), box);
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
        && (box.role() == Role.LIBRARY
            || box.role() == Role.ALL_SOLUTIONS
            || box.role() == Role.OVER_TIME
            || box.role() == Role.SOME_SOLUTIONS)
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
    } else if (Functor.of(clause.head()).name.name.startsWith("$")) {
      // An intersection of theories takes a clause from each side.
      amend(new PinnedSpan(clause.start(), clause.end(), null), clause.place());
    }
  }

  /** As that, for a clause of a dynamic predicate. */
  public void use(Candidate clause, Term context, Term when) {
    move(progress.using(new Use(clause, details(context, when))), null);
  }

  /** The goal on a class that is open has matched a stored object with this period. */
  public void matched(long start, long end) {
    amend(new PinnedSpan(start, end, null), null);
  }

  private void amend(PinnedSpan period, @Nullable Place joined) {
    Use use = progress.clause();
    if (progress.box().room > 0
        && use != null
        && use.source() instanceof Candidate clause
        && (joined == null ? Site.Clause.STORED.equals(clause.note()) : !clause.mentions(joined))) {
      move(progress.using(new Use(clause.within(period, joined), use.details())), null);
    }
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
    CallProgress done = progress.box() == box ? progress : null;
    PinnedSpan span = PinnedSpan.of(m, time);
    if (box.role() == Role.TABLE_CLAUSES && done != null) {
      // The answer stands up to the horizon, as it does in the table.
      tables.add(done, goal, context, time instanceof Time at ? PinnedSpan.lasting(m, at) : span);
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

  private Proof proof(Box box, @Nullable CallProgress done, Sketch goal, PinnedSpan span) {
    if (box.role() == Role.NEGATION) {
      return denial(box, goal, true);
    }
    Derivations gathered = box.derivations;
    boolean annotation = box.role() == Role.ANNOTATION;
    if (gathered != null && !(annotation && gathered.all.isEmpty())) {
      return gathered.proof(
          m,
          box.site,
          goal,
          annotation ? asked(goal) : box.role() == Role.OVER_TIME ? PinnedSpan.ALWAYS : span);
    }
    return done == null
        ? Proof.folded(box.site, goal)
        : Proof.of(done, goal, span).after(passedOver(box));
  }

  /** For the clause that gives a value, the failures of the units above it for the same key. */
  private List<Box> passedOver(Box box) {
    Term question = question(box);
    if (question == null || box.before == null) {
      return List.of();
    }
    return box.before.box().failures.stream()
        .filter(
            failure ->
                question(failure) instanceof Compound other
                    && new Variant(other).equals(new Variant(question)))
        .toList();
  }

  private @Nullable Term question(Box box) {
    Term goal = QuantityPart.written(box.called.term);
    Quantity value =
        goal == box.called.term ? null : Quantities.of(m.program()).find(Functor.of(goal));
    return value == null ? null : value.question(goal);
  }

  /** The period that an annotated goal names, as far as it is known. */
  private PinnedSpan asked(Sketch goal) {
    Compound annotated = (Compound) goal.term;
    PinnedSpan named = PinnedSpan.named(m, annotated.arg(annotated.functor.arity - 1));
    return named == null ? PinnedSpan.ALWAYS : named;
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
  public void pass(Context context, Time time) {
    if (progress.box().room > 0) {
      Term descriptor = context.descriptor();
      Box check = checks.get(Functor.of(descriptor));
      if (check != null && check.succeeded) {
        // It is in force in another part of the period.
        Box here =
            new Box(
                check.site, descriptor, progress, check.depth, check.room, PinnedSpan.of(m, time));
        here.stored = check.stored;
        check = here;
      }
      List<Box> why = check == null ? List.of() : List.of(check);
      move(progress.after(Proof.denying(UNIT, Sketch.of(descriptor), why, false), 1), null);
    }
  }

  /** What brings back the proofs that the open call has now, after backtracking has undone them. */
  public Runnable keep() {
    CallProgress kept = progress.withLastSealed();
    return () -> move(kept, null);
  }

  /** Adds a note to the step that has just succeeded. */
  public void remark(String note) {
    move(progress.noting(note), null);
  }

  /** The goal of the open call, which gathers, has a solution. */
  public void solved(Term time) {
    Box box = progress.box();
    boolean overPeriod = time instanceof Time at && at.isPeriod();
    if (box.derivations != null && (overPeriod || box.role() != Role.ANNOTATION)) {
      boolean stretch = box.role() == Role.OVER_TIME && time instanceof Time;
      box.derivations.add(
          progress,
          stretch ? PinnedSpan.lasting(m, (Time) time) : PinnedSpan.of(m, time),
          overPeriod);
      if (box.role() == Role.FORALL) {
        box.forgetFailures();
      }
    }
  }

  private void move(CallProgress next, @Nullable Box opened) {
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

      caller.addFailure(box);
    }
  }

  private final class Move implements Reversible {
    private final CallProgress previous;
    private final long previousChange;
    private final @Nullable Box opened;

    Move(CallProgress previous, long previousChange, @Nullable Box opened) {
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
