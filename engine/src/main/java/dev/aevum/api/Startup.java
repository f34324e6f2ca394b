package dev.aevum.api;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.load.ForeignPredicates;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.model.Schema;
import dev.aevum.store.model.Stores;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings a program to the state that each of its queries starts from. */
final class Startup {
  private Startup() {}

  /** A machine that has run the program's start-up goals, and is ready to be an ancestor. */
  static Machine run(Program program, RuleBase.Builder host) {
    Folders folders = new Folders(host.folders);
    prepareStores(program, host.store, folders);
    Machine m = new Machine(program);
    OutputStream printed = new Shared(host.output);
    Streams.attach(m, InputStream.nullInputStream(), printed, printed);
    Streams.of(m).restrict(folders);
    offer(m, host.hosts);
    long now = Timeline.of(m).now(host.clock.instant());
    new Limits(Limits.NONE, Limits.NONE, Limits.NONE).impose(m);
    try {
      for (Term declaration : program.image().declarations("initialization")) {
        Term goal = Copier.copy(((Compound) declaration).arg(0), m);
        Closure closure = new Closure(goal, Context.EMPTY, Context.EMPTY, Time.point(now));
        if (!dev.aevum.runtime.machine.Driver.once(m, closure.frame())) {
          throw new IllegalArgumentException(
              "the initialization goal " + TermWriter.writeq(goal, Syntax.of(m)) + " failed");
        }
      }
      Database.freeze(m);
    } catch (PrologError error) {
      RuleException cause = RuleException.of(m, error, now);
      throw new IllegalArgumentException("at initialization, " + cause.getMessage(), cause);
    } finally {
      Streams.closeAll(m);
    }
    // Made once here, these are copied or shared by each query that needs them.
    Syntax.of(m);
    Modules.of(m);
    if (hasClasses(program)) {
      ClassTable.of(m);
    }
    return m;
  }

  static boolean hasClasses(Program program) {
    return !program.image().declarations("class").isEmpty();
  }

  private static void prepareStores(Program program, @Nullable String store, Folders folders) {
    if (!hasClasses(program)) {
      if (store != null) {
        throw new IllegalArgumentException("a store keeps classes, and these rules declare none");
      }
      return;
    }
    for (String url : Schema.of(program.image()).urls()) {
      if (!folders.allowsDatabase(url)) {
        throw new IllegalArgumentException(
            "the rules link to a database in a file that the host does not allow, or with"
                + " settings in its URL");
      }
    }
    if (store != null) {
      Stores.of(program).keepIn(store);
    }
  }

  private static void offer(Machine m, List<Object> hosts) {

    List<HostMethod> methods = new ArrayList<>();
    for (Term declaration : Program.of(m).image().declarations("foreign")) {

      methods.add(HostMethod.find(hosts, ((Compound) declaration).arg(0)));
    }
    new ForeignPredicates() {
      @Override
      public @Nullable Solutions call(Machine caller, int declaration, Term goal) {
        boolean declared =
            declaration >= 0
                && declaration < methods.size()
                && Functor.of(goal) == methods.get(declaration).functor;
        return declared
            ? methods.get(declaration).call(caller, goal)
            : super.call(caller, declaration, goal);
      }
    }.attach(m);
  }

  /** The host's stream, which the queries of all threads write to. */
  private static final class Shared extends OutputStream {
    private final OutputStream out;

    Shared(OutputStream out) {
      this.out = out;
    }

    @Override
    public synchronized void write(int value) throws IOException {
      out.write(value);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public synchronized void flush() throws IOException {
      out.flush();
    }
  }
}
