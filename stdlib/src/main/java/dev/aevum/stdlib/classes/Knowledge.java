package dev.aevum.stdlib.classes;

import dev.aevum.engine.tabling.Tables;
import dev.aevum.runtime.calendar.Grain;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreSession;
import java.time.Instant;
import java.time.format.DateTimeParseException;

/** The moment whose knowledge goals see: the latest, except inside {@code as_of/2}. */
public final class Knowledge {
  private static final MachineLocal<Knowledge> LOCAL =
      new MachineLocal<>(Knowledge.class) {
        @Override
        protected Knowledge create(Machine m) {
          return new Knowledge();
        }
      };

  /** Tables that rest on objects are dropped as those that rest on a dynamic predicate are. */
  private static final long OBJECTS = DependencyBits.of(Functor.of("$class_goal", 1));

  private static final long MICROSECONDS = 1_000_000;
  private static final long EPOCH_SECOND = Grain.EPOCH_DAY * Grain.SECONDS_IN_DAY;

  private long moment = RowSource.LATEST;

  private Knowledge() {}

  /** The moment for a query to read at. */
  static long consult(Machine m) {
    m.consulted |= OBJECTS;
    return m.local(LOCAL).moment;
  }

  static boolean isPast(Machine m) {
    return m.local(LOCAL).moment != RowSource.LATEST;
  }

  static void changed(Machine m) {
    m.updated |= OBJECTS;
  }

  /** The store's present moment, with all six decimals so that moments sort as atoms. */
  @Builtin("store_now")
  public static Term now(Machine m) {
    long now = StoreSession.of(m).now();
    String second = Instant.ofEpochSecond(now / MICROSECONDS).toString().replace("Z", ".");
    return Atom.of(second + Long.toString(MICROSECONDS + now % MICROSECONDS).substring(1) + "Z");
  }

  /** Goes to a moment until backtracking, and gives the one to come back to. */
  @Builtin("$enter_moment")
  public static Term enter(Machine m, Term moment) {
    long wanted = read(moment);
    if (Tables.isEvaluating(m)) {
      throw Errors.of(
          Compound.of("permission_error", Atom.of("call"), Atom.of("as_of"), moment),
          "a table holds what was known at one moment; put as_of/2 around the tabled goal");
    }
    return Int.of(move(m, wanted));
  }

  @Builtin("$leave_moment")
  public static void leave(Machine m, Term outer) {
    move(m, ((Int) outer).value);
  }

  private static long move(Machine m, long to) {
    Knowledge knowledge = m.local(LOCAL);
    long from = knowledge.moment;
    m.trail(
        new Reversible() {
          @Override
          public void undo() {
            knowledge.moment = from;
            changed(m);
          }
        });
    knowledge.moment = to;
    changed(m);
    return from;
  }

  /** A day, minute or second stands for its last microsecond. */
  private static long read(Term moment) {
    if (moment instanceof Var) {
      throw Errors.instantiation();
    }
    if (moment instanceof Atom atom && atom.name.contains(".")) {
      try {
        return StoreSession.moment(Instant.parse(atom.name));
      } catch (DateTimeParseException e) {
        throw notAMoment(moment);
      }
    }
    Moment literal = Moment.readAsWritten(moment);
    if (literal == null || literal.isClock()) {
      throw notAMoment(moment);
    }
    long end = Math.min(literal.last + 1 - EPOCH_SECOND, Long.MAX_VALUE / MICROSECONDS);
    return Math.max(end, 0) * MICROSECONDS - 1;
  }

  private static PrologError notAMoment(Term culprit) {
    return Errors.of(
        Compound.of("type_error", Atom.of("moment"), culprit),
        "a moment is a date, a datetime, or an answer of store_now/1");
  }
}
