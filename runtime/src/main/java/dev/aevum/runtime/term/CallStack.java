package dev.aevum.runtime.term;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JVM frames from a place up to the innermost rule of the program. They tell which built-in and
 * which rule raised an error, so that a call that raises nothing pays nothing. They come from a
 * walk of the stack, which works also where the JVM records no stack traces.
 */
public record CallStack(List<StackFrame> frames) {
  /** How the names of a compiled program's classes start. It is part of the format of jars. */
  public static final String PROGRAM_CLASSES = "aevum.program.";

  public static final CallStack NONE = new CallStack(List.of());

  private static final int MOST_FRAMES = 1024;

  /** Set up at the first error, and not when a program starts. */
  private static final class Walk implements Function<Stream<StackFrame>, CallStack> {
    static final StackWalker WALKER =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    @Override
    public CallStack apply(Stream<StackFrame> stack) {
      List<StackFrame> frames = new ArrayList<>();
      for (Iterator<StackFrame> rest = stack.iterator();
          rest.hasNext() && frames.size() < MOST_FRAMES; ) {
        StackFrame frame = rest.next();
        Class<?> owner = frame.getDeclaringClass();
        if (owner != CallStack.class && !PrologError.class.isAssignableFrom(owner)) {
          frames.add(frame);
        }
        if (isRule(frame)) {
          break;
        }
      }
      return new CallStack(frames);
    }
  }

  /** The frames of the caller, without those that make an error. */
  public static CallStack here() {
    return Walk.WALKER.walk(new Walk());
  }

  /** The frame of the innermost rule, or null if none was running. */
  public @Nullable StackFrame rule() {
    StackFrame last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
    return last != null && isRule(last) ? last : null;
  }

  private static boolean isRule(StackFrame frame) {
    return frame.getDeclaringClass().getName().startsWith(PROGRAM_CLASSES)
        && frame.getLineNumber() > 0;
  }
}
