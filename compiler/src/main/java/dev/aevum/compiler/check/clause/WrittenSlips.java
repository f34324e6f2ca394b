package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.check.use.Findings;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.ArithmeticSlips;
import dev.aevum.engine.slip.DateSlips;
import dev.aevum.engine.slip.HiddenTimes;
import dev.aevum.engine.slip.Slip;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the slips that one clause shows by itself: in its dates, its arithmetic and its counts.
 */
public final class WrittenSlips {
  private static final Functor TIME_BETWEEN = Functor.of("time_between", 3);

  private WrittenSlips() {}

  public static void check(SourceProgram program, Uses uses, Diagnostics diagnostics) {
    Timeline timeline = program.zonedTimeline();
    boolean asksOverTime =
        uses.calls.stream().anyMatch(call -> call.functor() == TIME_BETWEEN)
            || !uses.times.isEmpty();
    TimeHidingRules hiding = asksOverTime ? new TimeHidingRules(program) : null;
    for (Predicate predicate : program.predicates()) {
      Findings findings = new Findings(predicate.functor(), true, diagnostics);
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause && clause.notation() != Notation.NONE) {
          for (Slip slip : slips(clause, uses, timeline, hiding)) {
            Position position = new Position(clause.position().file(), slip.offset());
            Concern concern = Concern.of(Warning.valueOf(slip.kind().name()));
            findings.add(concern, position, slip::message, slip::hint);
          }
        }
      }
      findings.finish("they are shown once those above are mended");
    }
  }

  private static List<Slip> slips(
      Clause clause, Uses uses, Timeline timeline, HiddenTimes.@Nullable Rules hiding) {
    List<Slip> slips = new ArrayList<>(DateSlips.inTerm(Written.head(clause), timeline));
    if (clause.dating() != null) {
      slips.addAll(DateSlips.inTime(Written.time(clause, clause.dating()), timeline));
    }
    slips.addAll(DateSlips.inTerm(Written.body(clause), timeline));
    for (Uses.Call call : uses.callsOf(clause)) {
      if (ArithmeticSlips.evaluates(call.functor()) && call.goal().has(call.functor())) {
        slips.addAll(ArithmeticSlips.in(call.goal()));
      }
    }
    if (hiding != null && clause.body() != Atom.TRUE) {
      Set<Var> bound = Subterms.variables(clause.head());
      bound.addAll(clause.unitArguments().values());
      bound.addAll(clause.dating() == null ? Set.of() : Subterms.variables(clause.dating().when()));
      slips.addAll(HiddenTimes.in(Written.body(clause), bound, hiding));
    }
    return slips;
  }
}
