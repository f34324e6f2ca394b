package dev.aevum.api;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** A Java method that stands behind a {@code foreign} declaration. */
final class HostMethod {
  private final Object host;
  private final Method method;
  final Functor functor;
  private final List<Parameter> parameters;
  private final List<Parameter> outputs;

  /** An error that rules can catch, and that keeps what the method threw for the caller. */
  static final class Failure extends PrologError {
    final Throwable thrown;

    Failure(Functor predicate, Throwable thrown) {
      super(Errors.of(Compound.of("host_error", predicate.indicator()), thrown.toString()).ball());
      this.thrown = thrown;
    }
  }

  private HostMethod(Object host, Method method, Term signature) {
    this.host = host;
    this.method = method;
    functor = Functor.of(signature);
    parameters = Parameter.of(signature);
    outputs = Parameter.select(parameters, false);
  }

  /** The one public method of the hosts that fits a signature. */
  static HostMethod find(List<Object> hosts, Term signature) {
    String name = Functor.of(signature).name.name;
    List<Parameter> inputs = Parameter.select(Parameter.of(signature), true);
    List<HostMethod> found = new ArrayList<>();
    for (Object host : hosts) {
      for (Method method : host.getClass().getMethods()) {
        if ((method.getName().equals(name) || method.getName().equals(camelCase(name)))
            && method.getDeclaringClass() != Object.class
            && !method.isBridge()
            && takes(method, inputs)) {
          found.add(new HostMethod(host, method, signature));
        }
      }
    }
    String wanted = "a public method " + camelCase(name) + " that takes " + inputs;
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "the rules declare "
              + Functor.of(signature)
              + " as foreign, and "
              + (found.isEmpty() ? "no object" : "more than one method fits; no two objects")
              + " given to offer() "
              + (found.isEmpty() ? "has " : "may have ")
              + wanted);
    }
    HostMethod only = found.get(0);
    if (!only.method.trySetAccessible()) {
      throw new IllegalArgumentException(
          "cannot call " + only.method + "; open its package to the module dev.aevum");
    }
    return only;
  }

  private static String camelCase(String name) {
    StringBuilder camel = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      boolean joins = name.charAt(i) == '_' && i > 0 && i + 1 < name.length();
      camel.append(joins ? Character.toUpperCase(name.charAt(++i)) : name.charAt(i));
    }
    return camel.toString();
  }

  private static boolean takes(Method method, List<Parameter> inputs) {
    Class<?>[] types = method.getParameterTypes();
    boolean fits = types.length == inputs.size();
    for (int i = 0; fits && i < types.length; i++) {
      Class<?> type = types[i];
      fits =
          switch (inputs.get(i).type().kind()) {
            case ATOM, ONEOF -> type.isAssignableFrom(String.class);
            case DATETIME -> type.isAssignableFrom(Instant.class);
            case RECORD -> type.isAssignableFrom(Map.class);
            case INTEGER ->
                type.isAssignableFrom(Long.class)
                    || Set.of(long.class, int.class, Integer.class, BigInteger.class)
                        .contains(type);
            case DECIMAL -> type.isAssignableFrom(BigDecimal.class);
            case FLOAT -> type.isAssignableFrom(Double.class) || type == double.class;
            case DATE -> type.isAssignableFrom(LocalDate.class);
            case BOOL -> type.isAssignableFrom(Boolean.class) || type == boolean.class;
            case TERM -> type == Object.class;
            case LIST -> type.isAssignableFrom(List.class);
          };
    }
    return fits;
  }

  /** Calls the method with the inputs of a goal, and unifies its outputs with each result. */
  Solutions call(Machine m, Term goal) {
    Term[] arguments = Compound.argumentsOf(goal);
    Class<?>[] types = method.getParameterTypes();
    @Nullable Object[] given = new Object[types.length];
    List<Term> wanted = new ArrayList<>();
    FromTerm from = new FromTerm(m, Map.of());
    for (int i = 0; i < arguments.length; i++) {
      Parameter parameter = parameters.get(i);
      if (!parameter.isInput()) {
        wanted.add(arguments[i]);
      } else if (arguments[i].deref() instanceof Var) {
        throw Errors.instantiation();
      } else {
        int index = i - wanted.size();
        Object value = from.typed(arguments[i], parameter.type(), parameter.name());
        given[index] = narrowed(value, types[index], arguments[i]);
      }
    }
    try {
      return Solutions.unifying(Cons.list(wanted), results(m, method.invoke(host, given)));
    } catch (PrologError limit) {
      throw limit;
    } catch (InvocationTargetException e) {
      Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
      if (thrown instanceof Error fatal) {
        throw fatal;
      }
      if (thrown instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new Failure(functor, thrown);
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new Failure(functor, e);
    }
  }

  private static @Nullable Object narrowed(@Nullable Object value, Class<?> type, Term culprit) {
    if (value instanceof Long whole && type == BigInteger.class) {
      return BigInteger.valueOf(whole);
    }
    boolean small = type == int.class || type == Integer.class;
    if (value instanceof Long whole && small && whole == whole.intValue()) {
      return whole.intValue();
    }
    boolean fits =
        value == null
            ? !type.isPrimitive()
            : type.isInstance(value)
                || type.isPrimitive() && !small && !(value instanceof BigInteger);
    if (!fits) {
      throw Errors.domain("java_" + type.getSimpleName(), culprit);
    }
    return value;
  }

  /** The outputs of each solution, as a list. */
  private List<Term> results(Machine m, @Nullable Object result)
      throws ReflectiveOperationException {
    if (outputs.isEmpty()) {
      return Boolean.FALSE.equals(result) ? List.of() : List.of(Atom.NIL);
    }
    if (result instanceof BaseStream<?, ?> stream) {
      try (stream) {
        return each(m, stream.iterator());
      }
    }
    Type.Kind kind = outputs.get(0).type().kind();
    boolean listIsValue = outputs.size() == 1 && (kind == Type.Kind.LIST || kind == Type.Kind.TERM);
    if (result instanceof Iterable<?> many && !listIsValue) {
      return each(m, many.iterator());
    }
    Object one = result instanceof Optional<?> optional ? optional.orElse(null) : result;
    return one == null ? List.of() : List.of(solution(one));
  }

  private List<Term> each(Machine m, Iterator<?> results) throws ReflectiveOperationException {
    List<Term> solutions = new ArrayList<>();
    while (results.hasNext()) {
      m.tick();
      solutions.add(solution(results.next()));
    }
    return solutions;
  }

  private Term solution(@Nullable Object result) throws ReflectiveOperationException {
    if (outputs.size() == 1) {
      return Cons.list(ToTerm.typed(result, outputs.get(0).type()));
    }
    RecordComponent[] parts = result == null ? null : result.getClass().getRecordComponents();
    if (parts == null || parts.length != outputs.size()) {
      throw new IllegalArgumentException(
          "expected a record of " + outputs + ", but found " + ToTerm.describe(result));
    }
    Term[] terms = new Term[parts.length];
    for (int i = 0; i < terms.length; i++) {
      Method accessor = parts[i].getAccessor();
      accessor.setAccessible(true);
      terms[i] = ToTerm.typed(accessor.invoke(result), outputs.get(i).type());
    }
    return Cons.list(terms);
  }
}
