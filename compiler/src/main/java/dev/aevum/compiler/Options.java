package dev.aevum.compiler;

import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Linkage;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a program is compiled.
 *
 * @param testing null to leave the tests out
 * @param explains whether it also carries what explanations need
 * @param asserted whether its predicates are kept as terms and interpreted, to check the compiler
 */
public record Options(
    Linkage linkage,
    @Nullable Testing testing,
    boolean explains,
    Set<Optimisation> optimisations,
    boolean asserted) {
  /** For a program that is asked at once, in this process. */
  public static final Options DEFAULT =
      new Options(Linkage.DIRECT, null, false, Optimisation.ALL, false);

  public Options with(Linkage other) {
    return new Options(other, testing, explains, optimisations, asserted);
  }

  public Options with(Testing wanted) {
    return new Options(linkage, wanted, explains, optimisations, asserted);
  }

  public Options explainable() {
    return new Options(linkage, testing, true, optimisations, asserted);
  }

  public Options without(Set<Optimisation> unwanted) {
    Set<Optimisation> rest = new HashSet<>(optimisations);
    rest.removeAll(unwanted);
    return new Options(linkage, testing, explains, Set.copyOf(rest), asserted);
  }

  public Options asserting() {
    return new Options(linkage, testing, explains, optimisations, true);
  }
}
