package dev.aevum.compiler;

import dev.aevum.compiler.link.Linkage;

/** How a program is compiled. */
public record Options(Linkage linkage) {
  /** For a program that is asked at once, in this process. */
  public static final Options DEFAULT = new Options(Linkage.DIRECT);

  public Options with(Linkage other) {
    return new Options(other);
  }
}
