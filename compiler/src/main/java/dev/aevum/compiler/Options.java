package dev.aevum.compiler;

import dev.aevum.compiler.link.Linkage;
import org.jspecify.annotations.Nullable;

/**
 * How a program is compiled.
 *
 * @param testing null to leave the tests out
 * @param explains whether it also carries what explanations need
 */
public record Options(Linkage linkage, @Nullable Testing testing, boolean explains) {
  /** For a program that is asked at once, in this process. */
  public static final Options DEFAULT = new Options(Linkage.DIRECT, null, false);

  public Options with(Linkage other) {
    return new Options(other, testing, explains);
  }

  public Options with(Testing wanted) {
    return new Options(linkage, wanted, explains);
  }

  public Options explainable() {
    return new Options(linkage, testing, true);
  }
}
