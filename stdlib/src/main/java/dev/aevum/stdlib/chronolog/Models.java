package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.stdlib.chronolog.GroundProgram.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** The models of a ground program, and of clauses added to it. No other class refers to Sat4j. */
final class Models {
  private static final int MAX_CONFLICTS = 1_000_000;

  private final ISolver solver = SolverFactory.newDefault();
  private boolean contradictory;

  Models(Machine m, GroundProgram program) {
    solver.newVar(program.atoms());
    // A limit in seconds would start a thread, and make the answer depend on the machine.
    solver.setTimeoutOnConflicts(MAX_CONFLICTS);
    solver.setSearchListener(new Ticks(m));
    for (Rule rule : program.rules()) {
      List<Integer> clause = new ArrayList<>();
      for (int head : rule.heads()) {
        clause.add(literal(head));
      }
      for (int premise : rule.body()) {
        clause.add(-literal(premise));
      }
      require(clause);
    }
  }

  /** The literal that says that an atom is true. Its negative says that it is false. */
  static int literal(int atom) {
    return atom + 1;
  }

  int newLiteral() {
    return solver.nextFreeVarId(true);
  }

  void require(List<Integer> clause) {
    try {
      solver.addClause(vector(clause));
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  /** The true atoms of a model in which all these literals hold, or null. */
  @Nullable BitSet find(List<Integer> assumptions) {
    try {
      if (contradictory || !solver.isSatisfiable(vector(assumptions))) {
        return null;
      }
    } catch (TimeoutException e) {
      throw Errors.resource(
          "chronolog_search", "the SAT solver gave up after " + MAX_CONFLICTS + " conflicts");
    }
    BitSet model = new BitSet();
    for (int literal : solver.model()) {
      if (literal > 0) {
        model.set(literal - 1);
      }
    }
    return model;
  }

  private static VecInt vector(List<Integer> literals) {
    VecInt vector = new VecInt(literals.size());
    for (int literal : literals) {
      vector.push(literal);
    }
    return vector;
  }

  /** Lets the caller's limits stop the solver. */
  private static final class Ticks extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;
    private final transient Machine machine;

    Ticks(Machine machine) {
      this.machine = machine;
    }

    @Override
    public void beginLoop() {
      machine.tick();
    }
  }
}
