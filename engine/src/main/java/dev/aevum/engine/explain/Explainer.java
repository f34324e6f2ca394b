package dev.aevum.engine.explain;

import dev.aevum.engine.tabling.Tables;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Explains one query. While it is open, its machine runs the traced compilation of the program:
 * open it before the query starts, and close it after the query.
 */
public final class Explainer implements AutoCloseable {
  private static final int MOST_STEPS = 200;
  private static final int MOST_STEPS_OF_MISSES = 60;
  private static final int DEEPEST = 24;

  private final Machine m;
  private final Program plain;
  private final Term goal;
  private final Trace trace;
  private final Phrasing words;

  /**
   * @param variables those of the goal that have names
   * @throws IllegalStateException if the program was compiled without its traced version
   */
  public Explainer(Machine m, Term goal, Map<String, Var> variables) {
    this.m = m;
    this.goal = goal;
    plain = Program.of(m);
    m.run(TracedCode.of(plain));
    // An answer that is already in a table has no proof.
    Tables.abolish(m);
    trace = Trace.restart(m, goal);
    words = new Phrasing(m, variables);
  }

  /** The proof of the answer that the query has just found. */
  public ExplanationStep proof() {
    Proof whole = Proof.of(trace.progress, Sketch.of(goal), PinnedSpan.ALWAYS).sealed();
    List<ExplanationStep> steps = fit(MOST_STEPS, (proofs, levels) -> proofs.parts(whole, levels));
    return root(whole, steps);
  }

  /** The same with only its values, inputs and table rows, in the words of their declarations. */
  public ExplanationStep brief() {
    Proof whole = Proof.of(trace.progress, Sketch.of(goal), PinnedSpan.ALWAYS).sealed();
    Meter previous = Meter.use(m.meter());
    try {
      return root(whole, new BriefSteps(m, words).beneath(whole));
    } finally {
      Meter.use(previous);
    }
  }

  private ExplanationStep root(Proof whole, List<ExplanationStep> steps) {
    return steps.size() == 1
        ? steps.get(0)
        : ExplanationStep.of(ExplanationStep.Kind.GROUP, words.goal(whole.goal()), null)
            .with(steps);
  }

  /** The nearest misses of a query that has ended without an answer. There is at least one. */
  public List<ExplanationStep> misses() {
    List<ExplanationStep> misses =
        fit(
            MOST_STEPS_OF_MISSES,
            (proofs, levels) -> proofs.misses.of(trace.query.failures, levels, false));
    return misses.isEmpty()
        ? List.of(
            ExplanationStep.of(ExplanationStep.Kind.MISS, words.goal(trace.query.called), null))
        : misses;
  }

  /** The steps down to the greatest depth at which they are few enough. */
  private List<ExplanationStep> fit(
      int most, BiFunction<ProofSteps, Integer, List<ExplanationStep>> steps) {
    Meter previous = Meter.use(m.meter());
    try {
      List<ExplanationStep> best = null;
      int fitting = 0;
      int tooDeep = DEEPEST + 1;
      for (int levels = DEEPEST; levels > fitting; levels = (fitting + tooDeep) / 2) {
        Allowance allowance = new Allowance(most);
        List<ExplanationStep> found = steps.apply(new ProofSteps(m, words, allowance), levels);
        if (allowance.isSpent()) {
          tooDeep = levels;
        } else {
          fitting = levels;
          best = found;
        }
      }
      return best != null ? best : steps.apply(new ProofSteps(m, words, new Allowance(most)), 1);
    } finally {
      Meter.use(previous);
    }
  }

  @Override
  public void close() {
    Trace.restart(m, Atom.TRUE);
    m.run(plain);
  }
}
