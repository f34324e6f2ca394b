package dev.aevum.api;

import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.load.ForeignPredicates;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.InitializationFaults;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.model.Schema;
import dev.aevum.store.model.Stores;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings a program to the state that each of its queries starts from, or refuses it. */
final class Startup implements InitializationFaults {
  private final EngineSession session;

  private Startup(EngineSession session) {
    this.session = session;
  }

  /** A frozen session that has run the program's start-up goals. */
  static EngineSession run(Program program, RuleBase.Builder host) {
    Folders folders = new Folders(host.folders);
    prepareStores(program, host.store, folders);
    EngineSession fresh = new EngineSession(program);
    Machine m = fresh.machine();
    OutputStream printed = new Shared(host.output);
    fresh.attach(InputStream.nullInputStream(), printed, printed);
    Streams.of(m).restrict(folders);
    offer(m, host.hosts);
    EngineSession session = fresh.at(fresh.timeline().now(host.clock.instant()));
    session.limit(new Limits(Limits.NONE, Limits.NONE, Limits.NONE));
    try {
      session.initialize(new Startup(session));
      session.freeze();
    } catch (PrologError error) {
      RuleException cause = RuleException.of(m, error, session.now());
      throw new IllegalArgumentException("at initialization, " + cause.getMessage(), cause);
    } finally {
      session.closeFiles();
    }
    if (hasClasses(program)) {
      ClassTable.of(m); // Queries share it.
    }
    return session;
  }

  @Override
  public void failed(Term goal) {
    throw new IllegalArgumentException(
        "the initialization goal " + TermWriter.writeq(goal, session.syntax()) + " failed");
  }

  @Override
  public void raised(Term goal, PrologError error) {
    throw error;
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
