package dev.aevum.engine.time.period;

import dev.aevum.engine.time.join.AnswerPeriods;
import dev.aevum.engine.time.join.Joins;
import dev.aevum.engine.time.solver.Window;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.PeriodSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code G th [A, Z]}. With both ends known, an answer is given as soon as its derivations cover
 * the period. Otherwise the ends are constrained to lie in each maximal period.
 */
public final class Throughout extends AnnotatedCall {
  private final Window period;
  private final boolean known;
  private final BitSet given = new BitSet();

  /** The given answers that were passed on with their derivations, and not gathered. */
  private final BitSet passed = new BitSet();

  private @Nullable AnswerPeriods pieces;

  /** For each answer, by number, where it is known to hold; null once it is given. */
  private final List<@Nullable PeriodSet> partial = new ArrayList<>();

  public Throughout(Machine m, Term subject, Window period) {
    super(m, subject, period.earliest(m), period.latest(m));
    this.period = period;
    known = period.isKnown();
  }

  @Override
  public boolean derived(Machine m) {
    if (!known) {
      gather(m);
      return false;
    }
    int answer = number(m);
    boolean whole = time.start() == from && time.end() == to;
    if (answer == partial.size()) {
      partial.add(whole ? null : new PeriodSet());
    }
    PeriodSet held = partial.get(answer);
    if (held != null) {
      held.add(time.start(), time.end());
    }
    if (given.get(answer) || (held != null && !held.covers(from, to))) {
      return false;
    }
    partial.set(answer, null);
    given.set(answer);
    // A count would see the unbound times inside the derivation, and the answer is only one.
    if (bindings.hasVariables()
        && (mustBeGathered(m) || UnboundTimes.anySince(m, bindings.level))) {
      gather(answer, from, to);
      return false;
    }
    passed.set(answer);
    return true;
  }

  @Override
  public boolean isSettled() {
    return known && !bindings.hasVariables();
  }

  /** Answers with variables may cover the period together, for their common instance. */
  @Override
  public @Nullable Solutions remaining(Machine m, Term constraints) {
    gatherPartial();
    return super.remaining(m, constraints);
  }

  private void gatherPartial() {
    for (int answer = 0; answer < partial.size() && !bindings.areAllGround(); answer++) {
      PeriodSet held = partial.get(answer);
      long[] runs = held == null ? new long[0] : held.runs();
      for (int i = 0; i < runs.length; i += 2) {
        gather(answer, runs[i], runs[i + 1]);
      }
    }
  }

  @Override
  List<Joins.Joined> joinGeneral(Joins joins) {
    Set<Variant> old = new HashSet<>();
    for (int answer = passed.nextSetBit(0); answer >= 0; answer = passed.nextSetBit(answer + 1)) {
      old.add(new Variant(bindings.term(answer)));
    }
    List<Joins.Joined> fresh = new ArrayList<>();
    for (Joins.Joined joined : joins.maximalByStart()) {
      if (!old.contains(joined.term())) {
        fresh.add(joined);
      }
    }
    return fresh;
  }

  /**
   * Whether the answers have constraints, which only posting can join. {@code X #< 100} from 1 to 5
   * and {@code X #< 200} from 6 to 9 are two pieces that cover 1 to 9 together.
   */
  public boolean isCoveredByPieces() {
    return bindings.areSomeConstrained();
  }

  /**
   * Binds each piece that a cover can start with, or that lengthens a cover with a given end.
   *
   * @param before where the cover ended before its last piece. A piece that starts by then would
   *     make that one needless
   * @param piece gets {@code piece(Start, End, Constraints)}, with numbers for the points
   */
  public Solutions pieces(long before, @Nullable Long covered, Term piece) {
    if (pieces == null) {
      gatherPartial();
      pieces = joined();
      pieces = known && !coverTogether(pieces) ? new AnswerPeriods() : pieces;
    }
    AnswerPeriods all = pieces;
    long lastStart = covered == null ? (known ? from : to) : Math.min(covered, to - 1) + 1;
    return new Solutions() {
      private int next;

      @Override
      protected boolean hasNext() {
        return next < all.size() && all.start(next) <= lastStart;
      }

      @Override
      protected boolean tryNext(Machine m) {
        int answer = all.answer(next);
        long end = all.end(next);
        long start = covered == null ? all.start(next) : covered + 1;
        boolean replacesLast = all.start(next++) - 1 <= before;
        if (covered != null && (end <= covered || replacesLast || given.get(answer))) {
          return false;
        }
        Term constraints = restore(m, Copier.copy(bindings.term(answer), m), start, end);
        return constraints != null
            && m.unify(piece, Compound.of("piece", Int.of(start), Int.of(end), constraints));
      }
    };
  }

  private boolean coverTogether(AnswerPeriods all) {
    PeriodSet held = new PeriodSet();
    for (int i = 0; i < all.size(); i++) {
      held.add(all.start(i), all.end(i));
    }
    return held.covers(from, to);
  }

  /** Applies a cover that {@link #pieces} have made. */
  public boolean acceptCover(Machine m, long start, long end) {
    return accept(m, start, end);
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    return period.liesWithin(m, start, end);
  }

  @Override
  @Nullable Annotation asked() {
    return known ? Annotation.TH : null;
  }
}
