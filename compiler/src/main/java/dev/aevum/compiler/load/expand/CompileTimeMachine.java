package dev.aevum.compiler.load.expand;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.load.Programs;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.stream.FileGate;
import dev.aevum.engine.stream.StreamOptions;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs goals while the program is read. It starts when first needed. It has the library and the
 * clauses so far, and no files, input or output.
 */
final class CompileTimeMachine {
  private static final long MOST_INFERENCES = 20_000_000;

  /** Not a Prolog error, so that no {@code catch/3} stops it. */
  private static final class Runaway extends RuntimeException {
    Runaway() {
      super(null, null, false, false);
    }
  }

  /** An answer to a goal, and the lasting effects that it had, as goals. */
  record Outcome(@Nullable Term answer, List<Term> effects) {}

  private final ProgramBuilder program;
  private @Nullable Machine machine;

  CompileTimeMachine(ProgramBuilder program) {
    this.program = program;
  }

  /**
   * Runs a goal once. The answer is the goal as it was solved, with its own variables where they
   * stayed free, or null.
   *
   * @param context pairs for {@code prolog_load_context/2}
   * @param what names the goal in an error, which is reported at the place
   */
  Outcome run(Term goal, Term context, Syntax syntax, Position place, String what) {
    Machine m = machine();
    List<Var> originals = List.copyOf(Subterms.variables(goal));
    Term whole = Compound.of("$while_loading", context, goal, program.variables().newVar());
    Compound copy = (Compound) Copier.copy(Functor.MINUS.apply(whole, Cons.list(originals)), m);
    for (Atom flag : List.of(Atom.of("double_quotes"), Atom.of("decimals"))) {
      Flags.of(m).set(flag, syntax.flags().get(flag));
    }
    limit(m);
    Time now = Time.point(Timeline.of(m).now(Instant.EPOCH));
    Frame start = new Closure(copy.arg(0), Context.EMPTY, Context.EMPTY, now).frame();
    try (Driver query = new Driver(m, start)) {
      query.next();
      if (m.isUnrepeatable) {
        program.inputs().noteUnrepeatable();
      }
      return outcome((Compound) copy.arg(0), Cons.elements(copy.arg(1)), originals);
    } catch (Halt e) {
      throw new LoadError(place, what + " calls halt at compile time", null);
    } catch (PrologError e) {
      String cause = ErrorText.describe(e.ball(), syntax);
      throw new LoadError(place, what + " raised an error: " + cause, null);
    } catch (Runaway e) {
      throw new LoadError(
          place, what + " did not end within " + MOST_INFERENCES + " inferences", null);
    }
  }

  private Outcome outcome(Compound solved, List<Term> copies, List<Var> originals) {
    IdentityHashMap<Term, Var> renaming = new IdentityHashMap<>();
    for (int i = 0; i < copies.size(); i++) {
      renaming.putIfAbsent(copies.get(i), originals.get(i));
    }
    Copier back =
        new Copier(program.variables()) {
          @Override
          protected Term replace(Var variable) {
            Var original = renaming.get(variable);
            return original != null ? original : super.replace(variable);
          }
        };
    Compound report = (Compound) back.copy(solved.arg(2));
    Term answer = report.arg(0) == Atom.TRUE ? back.copy(solved.arg(1)) : null;
    return new Outcome(answer, Cons.elements(report.arg(1)));
  }

  private static void limit(Machine m) {
    long last = m.inferences() + MOST_INFERENCES;
    m.supervise(
        running -> {
          if (running.inferences() >= last) {
            throw new Runaway();
          }
          return last - running.inferences();
        });
  }

  private Machine machine() {
    if (machine == null) {
      TermEncoder image = new TermEncoder();
      image.number(Image.FORMAT);
      image.number(0);
      machine =
          new Machine(Programs.load(new MemoryLoader(Map.of(Image.PROGRAM, image.toBytes()))));
      OutputStream nowhere = OutputStream.nullOutputStream();
      Streams.attach(machine, InputStream.nullInputStream(), nowhere, nowhere);
      Streams.of(machine)
          .restrict(
              new FileGate() {
                @Override
                protected boolean allows(Path path, StreamOptions.Mode mode) {
                  return false;
                }
              });
      Modules.attach(machine, new ClausesSoFar(program, machine));
    }
    return machine;
  }
}
