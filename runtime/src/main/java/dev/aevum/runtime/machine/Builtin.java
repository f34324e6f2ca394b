package dev.aevum.runtime.machine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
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
 *
 * <p>Its {@linkplain Property properties} tell the compiler and the engine what else they need to
 * know, so that neither lists predicates by name. Most predicates have none. Go through these:
 *
 * <ul>
 *   <li><b>The standard:</b> {@code ISO} keeps programs from defining it.
 *   <li><b>Unbound times:</b> it is called for each point of such a time, unless it is {@code
 *       LOGICAL} or {@code REFLECTIVE}. {@code FUNCTIONAL} says that it needs values but prunes
 *       nothing. See also {@code CONSTRAINT} and {@code CHANGES_TIME}.
 *   <li><b>Effects:</b> {@code OUTPUT} and {@code UPDATES} are warned of under a period. Without
 *       {@code DEFINES}, {@code READS_CLAUSES}, {@code OVERWRITES} or {@code DELAYS}, the compiler
 *       assumes that it does no such thing. Coverage expects no success of {@code NEVER_RETURNS}. A
 *       rule that calls it is a function only if it is {@code PURE}.
 *   <li><b>Modules:</b> {@code MODULE_FIRST}, {@code MODULE_SECOND} and {@code GRAMMAR_FIRST} mark
 *       an argument that needs the caller's module and that {@link #meta} cannot describe.
 *   <li><b>Checks:</b> {@code TAKES_TEXT} and {@code READS_DATES} bear on misquoted dates, {@code
 *       TOTALS} and {@code CONFINES_FLOATS} on floats among amounts, and {@code HIDES_REPEATS} on
 *       counts of identical facts.
 *   <li><b>Explanations:</b> it is a step with the goals that it calls beneath, unless its name
 *       starts with a dollar or it has one of {@code UNTRACED}, {@code FOLDED}, {@code TEST},
 *       {@code NEGATION}, {@code FORALL}, {@code ALL_SOLUTIONS}, {@code SOME_SOLUTIONS}, {@code
 *       OVER_TIME} and {@code ANNOTATION}.
 * </ul>
 *
 * <p>Names that differ in their properties take an annotation each. A library predicate in Prolog
 * has a directive before its clauses, with one indicator or a list of them:
 *
 * <pre>
 *   :- properties(var/1, [iso, reflective]).
 * </pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Builtin.Several.class)
public @interface Builtin {
  /** The predicate's names. Its arity follows from the signature. */
  String[] value();

  /**
   * One character for each argument, as in {@code meta_predicate}: a digit for a goal that lacks so
   * many arguments, {@code ^} for a goal of {@code bagof/3}, {@code ?} for data.
   */
  String meta() default "";

  /** What holds of the predicate under each of these names. */
  Property[] properties() default {};

  /** Holds the annotations of a method that has more than one. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @interface Several {
    Builtin[] value();
  }
}
