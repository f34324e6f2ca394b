package dev.aevum.cli.bench;

import dev.aevum.engine.coroutine.DelayedGoal;
import dev.aevum.engine.database.Database;
import dev.aevum.engine.error.ErrorContext;
import dev.aevum.engine.error.MethodNames;
import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.linear.LinearSolver;
import dev.aevum.engine.tabling.Tables;
import dev.aevum.engine.theory.Composition;
import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.engine.time.join.Joins;
import dev.aevum.engine.time.period.AnnotatedCall;
import dev.aevum.engine.time.rewrite.DatedClause;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.interpret.SoftCut;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.CallStack;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.Stores;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Says whose work a JVM frame does. */
final class Owners {
  /** The kinds of thing that time is charged to. */
  enum Kind {
    PREDICATE,
    LIBRARY,
    ENGINE
  }

  /** A predicate of the program or of the library, or a part of the engine. */
  record Owner(String name, Kind kind) {}

  static final Owner DRIVER = new Owner("choices and resuming", Kind.ENGINE);
  static final Owner META_CALLS = new Owner("meta-calls", Kind.ENGINE);

  /**
   * The parts of the engine, each known by a class in its package. Unification, arithmetic and the
   * search of a fact table are not here: they are the caller's.
   */
  private static final Map<Class<?>, String> ENGINE_PARTS =
      Map.ofEntries(
          Map.entry(Tables.class, "tabling"),
          Map.entry(Constrained.class, "constraint solving"),
          Map.entry(DelayedGoal.class, "constraint solving"),
          Map.entry(LinearSolver.class, "constraint solving"),
          Map.entry(Database.class, "dynamic clauses"),
          Map.entry(Stores.class, "the object store"),
          Map.entry(Moment.class, "periods and dates"),
          Map.entry(Timeline.class, "periods and dates"),
          Map.entry(Sweep.class, "periods and dates"),
          Map.entry(AnnotatedCall.class, "periods and dates"),
          Map.entry(Ends.class, "periods and dates"),
          Map.entry(Joins.class, "periods and dates"),
          Map.entry(TimeGuard.class, "periods and dates"),
          Map.entry(DatedClause.class, "periods and dates"),
          Map.entry(Composition.class, "theories"));

  private final Program program;
  private final Map<StackTraceElement, Optional<Owner>> known = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();

  Owners(Program program) {
    this.program = program;
  }

  /** Null for a frame that works for its caller. */
  @Nullable Owner of(StackTraceElement frame) {
    return known.computeIfAbsent(frame, unused -> Optional.ofNullable(find(frame))).orElse(null);
  }

  private @Nullable Owner find(StackTraceElement frame) {
    String owner = frame.getClassName();
    String method = frame.getMethodName();
    // Generated classes also have methods that only dispatch, whose names have no number.
    boolean isPredicate = method.indexOf('$') > 0;
    if (owner.startsWith(CallStack.PROGRAM_CLASSES)) {
      return isPredicate ? new Owner(MethodNames.predicate(method), Kind.PREDICATE) : null;
    }
    if (owner.startsWith("aevum.library.")) {
      String name = isPredicate ? MethodNames.predicate(method) : "$";
      return name.startsWith("$") ? null : new Owner(name, Kind.LIBRARY);
    }
    Functor builtin = ErrorContext.builtinAt(program, frame);
    if (builtin != null) {
      return new Owner(builtin.toString(), Kind.LIBRARY);
    }
    if (isDriver(frame)) {
      return DRIVER;
    }
    if (isBeside(frame, Interpreter.class) || isBeside(frame, SoftCut.class)) {
      return META_CALLS;
    }
    for (Map.Entry<Class<?>, String> part : ENGINE_PARTS.entrySet()) {
      if (isBeside(frame, part.getKey()) && !owner.equals(Time.class.getName())) {
        return new Owner(part.getValue(), Kind.ENGINE);
      }
    }
    return null;
  }

  /** Whether a frame is in the package of a class, or below it. A recording has only names. */
  private static boolean isBeside(StackTraceElement frame, Class<?> landmark) {
    return frame.getClassName().startsWith(landmark.getPackageName() + ".");
  }

  /** Whose work a frame does that the driver resumed, and that so has no caller to work for. */
  Owner resumed(StackTraceElement frame) {
    if (ErrorContext.holdsBuiltins(program, frame.getClassName())) {
      return new Owner("further answers of built-ins", Kind.ENGINE);
    }
    return isBeside(frame, Table.class) ? new Owner("further rows of tables", Kind.ENGINE) : DRIVER;
  }

  static boolean isDriver(StackTraceElement frame) {
    return frame.getClassName().equals(Driver.class.getName())
        && frame.getMethodName().equals("drive");
  }

  /** The source of a class of the program, which a recording does not hold. */
  String file(String className) {
    return files.computeIfAbsent(className, this::readFile);
  }

  private String readFile(String className) {
    StringBuilder file = new StringBuilder();
    new ClassReader(program.resource(className.replace('.', '/') + ".class"))
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public void visitSource(@Nullable String source, @Nullable String debug) {
                file.append(Objects.requireNonNullElse(source, ""));
              }
            },
            ClassReader.SKIP_CODE);
    return file.toString();
  }
}
