package dev.aevum.cli.bench;

import dev.aevum.runtime.link.MethodNames;
import dev.aevum.runtime.link.Program;
import dev.aevum.runtime.link.Raiser;
import dev.aevum.runtime.machine.Query;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.time.Time;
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

  private static final String RUNTIME = "dev.aevum.runtime.";

  /** Unification, arithmetic and the search of a fact table are not here: they are the caller's. */
  private static final Map<String, String> ENGINE_PARTS =
      Map.of(
          "tabling", "tabling",
          "constraint", "constraint solving",
          "database", "dynamic clauses",
          "store", "the object store",
          "time", "periods and dates",
          "theory", "theories");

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
    if (owner.startsWith("aevum.program.")) {
      return isPredicate ? new Owner(MethodNames.predicate(method), Kind.PREDICATE) : null;
    }
    if (owner.startsWith("aevum.library.")) {
      String name = isPredicate ? MethodNames.predicate(method) : "$";
      return name.startsWith("$") ? null : new Owner(name, Kind.LIBRARY);
    }
    Functor builtin = Raiser.builtinAt(program, frame);
    if (builtin != null) {
      return new Owner(builtin.toString(), Kind.LIBRARY);
    }
    if (!owner.startsWith(RUNTIME)) {
      return null;
    }
    String part = owner.substring(RUNTIME.length(), owner.indexOf('.', RUNTIME.length()));
    if (isDriver(frame)) {
      return DRIVER;
    }
    if (part.equals("interpret")) {
      return META_CALLS;
    }
    String name = ENGINE_PARTS.get(part);
    return name == null || owner.equals(Time.class.getName()) ? null : new Owner(name, Kind.ENGINE);
  }

  /** Whose work a frame does that the driver resumed, and that so has no caller to work for. */
  static Owner resumed(StackTraceElement frame) {
    if (frame.getClassName().startsWith("dev.aevum.stdlib.")) {
      return new Owner("further answers of built-ins", Kind.ENGINE);
    }
    return frame.getClassName().startsWith(RUNTIME + "index.")
        ? new Owner("further rows of tables", Kind.ENGINE)
        : DRIVER;
  }

  static boolean isDriver(StackTraceElement frame) {
    return frame.getClassName().equals(Query.class.getName())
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
