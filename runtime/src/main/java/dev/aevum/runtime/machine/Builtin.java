package dev.aevum.runtime.machine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method of a library a predicate. Compiled code calls it directly.
 *
 * <p>Its parameters are, in order and each optional: the {@code Machine}; an {@code int} depth; one
 * {@code Term} for each argument, already dereferenced; the {@code Context}; the calling {@code
 * Context}; the {@code Time}. Its return type says how it succeeds:
 *
 * <ul>
 *   <li>{@code void}: once;
 *   <li>{@code boolean}: once, or not at all;
 *   <li>{@code Term}: by unifying one more, last argument with the result; null fails;
 *   <li>{@link Solutions}: once for each; null fails;
 *   <li>{@link Frame}: as that outcome says.
 * </ul>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The predicate's names. Its arity follows from the signature. */
  String[] value();

  /**
   * One character for each argument, as in {@code meta_predicate}: a digit for a goal that lacks so
   * many arguments, {@code ^} for a goal of {@code bagof/3}, {@code ?} for data.
   */
  String meta() default "";
}
