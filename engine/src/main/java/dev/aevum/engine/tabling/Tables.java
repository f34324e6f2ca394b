package dev.aevum.engine.tabling;

import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tables of one machine. */
public final class Tables {
  private static final MachineLocal<Tables> KEY =
      new MachineLocal<>(Tables.class) {
        @Override
        protected Tables create(Machine m) {
          return new Tables();
        }
      };

  private final Map<Functor, TableDeclaration> declarations = new HashMap<>();
  private Map<Variant, Subgoal> subgoals = new HashMap<>();

  /** The complete tables that rest on dynamic predicates, by their {@link DependencyBits}. */
  private final Map<Long, List<AnswerTable>> dependents = new HashMap<>();

  /** Oldest first. */
  private final List<AnswerTable> incomplete = new ArrayList<>();

  /** The tables with changes to pass on. Each evaluation takes those added since it began. */
  final List<@Nullable AnswerTable> agenda = new ArrayList<>();

  private @Nullable Evaluation innermost;
  private boolean abolished;

  private Tables() {}

  /**
   * Calls the predicate that holds the clauses of a tabled one, through its tables. Aggregated
   * arguments are new variables. A register that it does not read is passed as an atom.
   */
  public static @Nullable Frame call(
      Machine m, Term declaration, Term goal, Term context, Term calling, Term time) {
    Tables tables = m.local(KEY);
    m.tick();
    if (tables.innermost == null && (m.updated != 0 || tables.abolished)) {
      tables.forgetStale(m);
    }
    Term subject = Subgoal.subject(goal, context, calling);
    Variant key = new Variant(subject);
    Subgoal subgoal = tables.subgoals.get(key);
    if (subgoal == null) {
      subgoal = new Subgoal(tables.declared(goal, declaration), key, time instanceof Time);
      tables.subgoals.put(key, subgoal);
    }
    Time when = time instanceof Time given ? given : Time.ANY_POINT;
    return new TabledCall(subgoal, subgoal.variables(subject), when).solve(m, tables);
  }

  /** Whether some table is being filled. */
  public static boolean isEvaluating(Machine m) {
    return m.local(KEY).innermost != null;
  }

  /** Forgets all tables: at once, or else when the evaluation that is under way has ended. */
  public static void abolish(Machine m) {
    Tables tables = m.local(KEY);
    tables.abolished = true;
    if (tables.innermost == null) {
      tables.forgetStale(m);
    }
  }

  private TableDeclaration declared(Term goal, Term declaration) {
    TableDeclaration known = declarations.get(Functor.of(goal));
    if (known == null) {
      known = new TableDeclaration((Compound) declaration);
      declarations.put(Functor.of(goal), known);
    }
    return known;
  }

  private void forgetStale(Machine m) {
    if (abolished) {
      subgoals = new HashMap<>();
      dependents.clear();
    }
    Iterator<Map.Entry<Long, List<AnswerTable>>> groups = dependents.entrySet().iterator();
    while (groups.hasNext()) {
      Map.Entry<Long, List<AnswerTable>> group = groups.next();
      if ((group.getKey() & m.updated) != 0) {
        for (AnswerTable table : group.getValue()) {
          forget(table);
        }
        groups.remove();
      }
    }
    abolished = false;
    m.updated = 0;
  }

  private void forget(AnswerTable table) {
    if (table.subgoal.remove(table)) {
      subgoals.remove(table.subgoal.key, table.subgoal);
    }
  }

  Evaluation evaluation() {
    return Objects.requireNonNull(innermost);
  }

  /** Makes an evaluation the innermost, and gives the one that was. */
  @Nullable Evaluation enter(@Nullable Evaluation evaluation) {
    Evaluation before = innermost;
    innermost = evaluation;
    return before;
  }

  AnswerTable open(Machine m, TabledCall call) {
    AnswerTable table = call.subgoal().open(m, call.time());
    table.position = incomplete.size();
    incomplete.add(table);
    return table;
  }

  /** Has the waiters of a table told that it has changed. */
  void changed(AnswerTable table) {
    if (!table.onAgenda && (table.mustRunAgain || !table.waiters.isEmpty())) {
      table.onAgenda = true;
      agenda.add(table);
    }
  }

  void checkHorizon(AnswerTable table) {
    if (table.end() < table.toldHorizon) {
      table.toldHorizon = table.end();
      changed(table);
    }
  }

  void runAgain(AnswerTable table) {
    table.mustRunAgain = true;
    changed(table);
  }

  /** Completes the tables from a position on. */
  void complete(Machine m, int position) {
    List<AnswerTable> group = incomplete.subList(position, incomplete.size());
    for (AnswerTable table : group) {
      if ((table.influences & m.consulted) != 0) {
        throw table.subgoal.declaration.annotated(table.influences & m.consulted);
      }
    }
    long dynamic = m.consulted & ~DependencyBits.ANNOTATION;
    if (dynamic != 0) {
      dependents.putIfAbsent(dynamic, new ArrayList<>());
      dependents.get(dynamic).addAll(group);
    }
    while (incomplete.size() > position) {
      incomplete.get(incomplete.size() - 1).complete(m.consulted);
      incomplete.remove(incomplete.size() - 1);
    }
  }

  /** Forgets the incomplete tables from a position on. */
  void abandon(int position) {
    while (incomplete.size() > position) {
      AnswerTable table = incomplete.remove(incomplete.size() - 1);
      table.run++;
      forget(table);
    }
  }

  /** What to throw where a goal needs all the answers of an incomplete table. */
  PrologError notMonotone(AnswerTable needed) {
    boolean overPeriods = false;
    for (AnswerTable table : incomplete) {
      if (table.time.isPeriod()) {
        table.subgoal.declaration.byPoints = true;
        overPeriods = true;
      }
    }
    return overPeriods ? new Restart() : needed.subgoal.declaration.incomplete();
  }
}
