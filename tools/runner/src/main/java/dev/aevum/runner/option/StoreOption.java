package dev.aevum.runner.option;

import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.store.model.Stores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the objects of a program's classes are kept. */
public final class StoreOption {
  private @Nullable String place;

  @Option(
      names = "--store",
      paramLabel = "PLACE",
      description = "Keep the objects of classes in this file, or at this JDBC URL.")
  public void set(String fileOrUrl) {
    place = fileOrUrl;
  }

  public @Nullable String place() {
    return place;
  }

  public static boolean hasClasses(Program program) {
    return !program.image().declarations("class").isEmpty();
  }

  /** A session of a program, whose objects are kept where the option says. */
  public EngineSession start(Program program) {
    EngineSession session = new EngineSession(program);
    if (place != null) {
      if (!hasClasses(program)) {
        throw CommandFailure.badInput("--store keeps classes, and this program declares none");
      }
      try {
        Stores.of(program).keepIn(place);
      } catch (PrologError error) {
        throw CommandFailure.badInput(ErrorText.describe(error.ball(), session.syntax()));
      }
    }
    return session;
  }

  /** Closes what a program has opened to keep its objects. */
  public static void release(Program program) {
    if (hasClasses(program)) {
      Stores.of(program).close();
    }
  }
}
