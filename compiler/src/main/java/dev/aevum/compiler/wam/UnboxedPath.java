package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.link.FiniteFloats;
import dev.aevum.runtime.link.SmallIntegers;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Decimals;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways to compute an expression in JVM longs. An expression gets the one that suits it best,
 * and the general path for operands of another kind and for overflows.
 */
public enum UnboxedPath {
  INTEGERS(
      SmallIntegers.class,
      "+/2 add, -/2 subtract, */2 multiply, -/1 negate, abs/1 abs, min/2 min, max/2 max,"
          + " ///2 divide, div/2 floorDivide, mod/2 modulo, rem/2 remainder, <</2 shiftLeft,"
          + " >>/2 shiftRight, /\\/2 and, \\//2 or, xor/2 xor, \\/1 not"),
  DECIMALS(
      Decimals.class,
      "+/2 add, -/2 subtract, */2 multiply, -/1 negate, abs/1 abs, min/2 min, max/2 max,"
          + " +/1 shortest, $exact_divide/2 divide, round/3 round"),
  FLOATS(
      FiniteFloats.class,
      "+/2 add, -/2 subtract, */2 multiply, -/1 negate, abs/1 abs, sqrt/1 sqrt, //2 divide,"
          + " $exact_divide/2 divide, $inexact_divide/2 divide");

  public static final Functor ROUND = Functor.of("round", 3);
  public static final Functor EXACT_DIVISION = Functor.of("$exact_divide", 2);

  /** The class with a static method for each function. */
  public final Class<?> owner;

  @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
  private final Map<Functor, String> methods = new HashMap<>();

  UnboxedPath(Class<?> owner, String table) {
    this.owner = owner;
    for (String entry : table.split(", ", -1)) {
      int space = entry.indexOf(' ');
      methods.put(Image.functor(entry.substring(0, space)), entry.substring(space + 1));
    }
  }

  /** Of some paths, the first that can compute all the expressions; or null. */
  public static @Nullable UnboxedPath among(
      List<UnboxedPath> paths, List<? extends Pattern> expressions) {
    for (UnboxedPath path : paths) {
      boolean suits = path != FLOATS;
      boolean computes = true;
      for (Pattern expression : expressions) {
        suits |= isFloat(expression);
        computes &= path.includes(expression);
      }
      if (suits && computes) {
        return path;
      }
    }
    return null;
  }

  /** Whether this path computes an expression whenever its registers hold numbers of its kind. */
  public boolean includes(Pattern expression) {
    if (!(expression instanceof Structure function)) {
      return expression instanceof Register || constant(((Constant) expression).term()) != null;
    }
    List<Pattern> operands = function.arguments();
    if (!methods.containsKey(function.functor()) || (this == FLOATS && isWhole(function))) {
      return false;
    }
    for (Pattern operand : function.functor() == ROUND ? operands.subList(0, 2) : operands) {
      if (!includes(operand)) {
        return false;
      }
    }
    return true;
  }

  /** The long for a number, or null if it is not of this kind. */
  public @Nullable Long constant(Term number) {
    if (this == INTEGERS) {
      return number instanceof Int integer ? integer.value : null;
    }
    long bits = this == DECIMALS ? Decimals.of(number) : FiniteFloats.converted(number);
    return bits == SmallIntegers.OTHER ? null : bits;
  }

  public String method(Functor function) {
    return Objects.requireNonNull(methods.get(function));
  }

  /** Whether a term is {@code round/3} with its mode written out. */
  public static boolean isRounding(Compound term) {
    return term.functor == ROUND && mode(new Constant(term.arg(2))) != null;
  }

  /** The mode that the last argument of {@code round/3} names in the source, or null. */
  public static @Nullable RoundingMode mode(Pattern argument) {
    return argument instanceof Constant constant
            && constant.term() instanceof Atom name
            && Arithmetic.roundingModes().contains(name.name)
        ? RoundingMode.valueOf(name.name.toUpperCase(Locale.ROOT))
        : null;
  }

  /** Whether an expression that floats can compute gives one, whatever its registers hold. */
  public static boolean isFloat(Pattern expression) {
    return expression instanceof Structure function
        ? function.functor().name.name.equals("sqrt")
            || function.arguments().stream().anyMatch(UnboxedPath::isFloat)
        : expression instanceof Constant constant && constant.term() instanceof Real;
  }

  /** Whether it is a function of integers in the source, which floats would get wrong. */
  private static boolean isWhole(Pattern expression) {
    return expression instanceof Structure function
        && function.arguments().stream()
            .allMatch(each -> each instanceof Constant && !isFloat(each));
  }
}
