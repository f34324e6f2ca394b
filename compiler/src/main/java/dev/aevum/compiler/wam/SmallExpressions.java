package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.Map;
import java.util.Objects;

/** The arithmetic that has a path on 64-bit integers. */
public final class SmallExpressions {
  private static final Map<String, String> METHODS =
      Map.ofEntries(
          Map.entry("+/2", "add"),
          Map.entry("-/2", "subtract"),
          Map.entry("*/2", "multiply"),
          Map.entry("///2", "divide"),
          Map.entry("div/2", "floorDivide"),
          Map.entry("mod/2", "modulo"),
          Map.entry("rem/2", "remainder"),
          Map.entry("<</2", "shiftLeft"),
          Map.entry(">>/2", "shiftRight"),
          Map.entry("/\\/2", "and"),
          Map.entry("\\//2", "or"),
          Map.entry("xor/2", "xor"),
          Map.entry("min/2", "min"),
          Map.entry("max/2", "max"),
          Map.entry("-/1", "negate"),
          Map.entry("abs/1", "abs"),
          Map.entry("\\/1", "not"));

  private SmallExpressions() {}

  /** Whether an expression gives an integer whenever its registers hold integers. */
  public static boolean includes(Pattern expression) {
    if (expression instanceof Structure function) {
      return METHODS.containsKey(function.functor().toString())
          && function.arguments().stream().allMatch(SmallExpressions::includes);
    }
    return expression instanceof Register || ((Constant) expression).term() instanceof Int;
  }

  /** The method of {@link dev.aevum.runtime.link.SmallIntegers} for one of their functions. */
  public static String method(Functor function) {
    return Objects.requireNonNull(METHODS.get(function.toString()));
  }
}
