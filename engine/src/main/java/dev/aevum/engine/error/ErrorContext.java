package dev.aevum.engine.error;

import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.ProgramLocal;
import dev.aevum.runtime.machine.ProgramView;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.CallStack;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.term.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the {@code context/2} of an error, with the built-in that its {@link CallStack} shows.
 */
public final class ErrorContext {
  /**
   * The resource that lists the built-ins in Java. For each, in {@link TermEncoder}'s encoding: its
   * class and method, its first line, and its predicate.
   */
  public static final String METHODS = "aevum/library/methods";

  private static final String LIBRARY_CLASSES = "aevum.library.";

  /** Its predicates stand for code in line, which has no frame; meta-calls must not differ. */
  private static final String INLINE_GOALS = "control.pl";

  private static final ProgramLocal<ErrorContext> OF_PROGRAM =
      new ProgramLocal<>(ErrorContext.class) {
        @Override
        protected ErrorContext create(ProgramView view) {
          Program program = (Program) view;
          return new ErrorContext(program.resource(METHODS), program.library());
        }
      };

  /** A built-in, and the previous one whose method has the same name. */
  private record Method(long firstLine, String predicate, @Nullable Method overload) {}

  private final Map<String, Method> methods = new HashMap<>();
  private final Image library;

  private ErrorContext(byte[] list, Image library) {
    this.library = library;
    for (TermDecoder in = new TermDecoder(list); in.hasMore(); ) {
      String name = in.text();
      methods.put(name, new Method(in.number(), in.text(), methods.get(name)));
    }
  }

  /**
   * The ball of an error. If a built-in raised it, its second argument is {@code
   * context(Name/Arity, Cause)}, or under the {@code iso} flag {@code Name/Arity} where there is no
   * cause.
   */
  public static Term ball(Machine m, PrologError error) {
    if (!(error.isStandard()
        && error.ball() instanceof Compound ball
        && isAboutCall(ball.arg(0)))) {
      return error.ball();
    }
    Term context = ball.arg(1);
    boolean hasCause = context.has(Errors.CONTEXT) && ((Compound) context).arg(0) instanceof Var;
    Functor builtin =
        hasCause || context instanceof Var
            ? m.program().local(OF_PROGRAM).find(error.calls().frames())
            : null;
    if (builtin == null) {
      return ball;
    }
    Term cause = hasCause ? ((Compound) context).arg(1) : context;
    boolean bare = !hasCause && Flags.of(m).iso();
    return Errors.ERROR.apply(
        ball.arg(0), bare ? builtin.indicator() : Errors.CONTEXT.apply(builtin.indicator(), cause));
  }

  /** The predicate of the library that a JVM frame belongs to, if programs can call it. */
  public static @Nullable Functor builtinAt(Program program, StackTraceElement frame) {
    return program.local(OF_PROGRAM).builtin(frame);
  }

  /** Whether a class, or the one that it is nested in, has built-ins. */
  public static boolean holdsBuiltins(Program program, String className) {
    int nested = className.indexOf('$');
    String prefix = (nested < 0 ? className : className.substring(0, nested)) + ".";
    return program.local(OF_PROGRAM).methods.keySet().stream()
        .anyMatch(name -> name.startsWith(prefix));
  }

  /** Whichever built-in was running is not to blame for a missing predicate or resource. */
  private static boolean isAboutCall(Term formal) {
    return !(formal instanceof Compound error
        && (error.functor.name.name.equals("resource_error")
            || (error.functor.name.name.equals("existence_error")
                && error.arg(0) == Atom.of("procedure"))));
  }

  /** The outermost built-in below the nearest rule or meta-call: the one that the user wrote. */
  private @Nullable Functor find(List<StackWalker.StackFrame> stack) {
    // A ball that went through throw/1 stays as it was thrown.
    if (stack.isEmpty() || stack.get(0).getDeclaringClass() != Errors.class) {
      return null;
    }
    Functor outermost = null;
    for (int i = 1; i < stack.size() && !startsGoal(stack.get(i).getDeclaringClass()); i++) {
      Functor builtin = builtin(stack.get(i).toStackTraceElement());
      outermost = builtin == null ? outermost : builtin;
    }
    return outermost;
  }

  private static boolean startsGoal(Class<?> owner) {
    return owner.getName().startsWith(CallStack.PROGRAM_CLASSES)
        || CallsGoals.class.isAssignableFrom(owner.getNestHost());
  }

  private @Nullable Functor builtin(StackTraceElement frame) {
    if (frame.getClassName().startsWith(LIBRARY_CLASSES)) {
      return INLINE_GOALS.equals(frame.getFileName())
          ? null
          : exported(MethodNames.predicate(frame.getMethodName()));
    }
    Method nearest = null;
    Method method = methods.get(frame.getClassName() + "." + frame.getMethodName());
    for (; method != null; method = method.overload) {
      if (method.firstLine <= frame.getLineNumber()
          && (nearest == null || method.firstLine > nearest.firstLine)) {
        nearest = method;
      }
    }
    return nearest == null ? null : exported(nearest.predicate);
  }

  private @Nullable Functor exported(String predicate) {
    int slash = predicate.lastIndexOf('/');
    if (slash < 0 || slash == predicate.length() - 1 || predicate.startsWith("$")) {
      return null;
    }
    Functor functor =
        Functor.of(predicate.substring(0, slash), Integer.parseInt(predicate.substring(slash + 1)));
    return library.defines(functor) ? functor : null;
  }
}
