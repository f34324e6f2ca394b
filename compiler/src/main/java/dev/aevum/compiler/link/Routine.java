package dev.aevum.compiler.link;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Solutions;
import java.util.Map;
import org.objectweb.asm.Type;

/**
 * A static JVM method.
 *
 * @param owner the internal name of its class
 * @param generated whether the compiler made it; other routines want their terms dereferenced
 */
public record Routine(String owner, String name, String descriptor, boolean generated) {
  /** How a routine reports. */
  public enum Result {
    NOTHING,
    TRUTH,
    TERM,
    SOLUTIONS,
    OUTCOME
  }

  private static final Map<Type, Result> RESULTS =
      Map.of(
          Type.VOID_TYPE,
          Result.NOTHING,
          Type.BOOLEAN_TYPE,
          Result.TRUTH,
          Type.getType(Solutions.class),
          Result.SOLUTIONS,
          Type.getType(Frame.class),
          Result.OUTCOME);

  /** The one public method of a class with this name. */
  public static Routine of(Class<?> owner, String name) {
    for (java.lang.reflect.Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)
          && java.lang.reflect.Modifier.isPublic(method.getModifiers())) {
        return new Routine(
            Type.getInternalName(owner), name, Type.getMethodDescriptor(method), false);
      }
    }
    throw new IllegalArgumentException(owner + " has no method " + name);
  }

  public Result result() {
    return RESULTS.getOrDefault(Type.getReturnType(descriptor), Result.TERM);
  }

  /** Whether it may leave choice points or frames, so that a call to it ends a block. */
  public boolean isCall() {
    return result() == Result.SOLUTIONS || result() == Result.OUTCOME;
  }
}
