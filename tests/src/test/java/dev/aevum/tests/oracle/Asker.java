package dev.aevum.tests.oracle;

import dev.aevum.engine.database.InputFacts;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.List;

/** Asks a compiled program for the instances of a template. */
final class Asker {
  private static final long MOST_INFERENCES = 20_000_000;

  private final Machine m;
  private final InputFacts inputs;

  Asker(TestProgram program) {
    m = new Machine(program.program());
    inputs = new InputFacts(m);
  }

  /** Supplies some input facts, in the place of the last ones. */
  void supply(List<String> facts) {
    inputs.withdraw();
    facts.forEach(fact -> inputs.addAsWritten(TermReader.parse(fact, Syntax.standard(), m).term()));
  }

  /** For {@code Template-Goal}, the instances of the template at a point, in order. */
  List<Variant> answers(String pair, long point) {
    Compound both = (Compound) TermReader.parse(pair, Syntax.standard(), m).term();
    long limit = m.inferences() + MOST_INFERENCES;
    m.supervise(
        machine -> {
          if (machine.inferences() > limit) {
            throw new AssertionError(pair + " does not seem to end");
          }
          return MOST_INFERENCES;
        });
    List<Variant> answers = new ArrayList<>();
    Closure goal = new Closure(both.arg(1), Context.EMPTY, Context.EMPTY, Time.point(point));
    try (Driver query = new Driver(m, goal.frame())) {
      while (query.next()) {
        answers.add(new Variant(both.arg(0)));
      }
    } catch (PrologError error) {
      throw new AssertionError(
          pair + " raised " + TermWriter.writeq(error.ball(), Syntax.standard()), error);
    }
    return answers;
  }

  static String show(Variant answer) {
    return TermWriter.writeq(answer.term(), Syntax.standard());
  }
}
