/**
 * Asks compiled Aevum rule bases from Java. Start at {@link dev.aevum.api.RuleBase}.
 *
 * <p>The other packages are internal. They are exported at run time to a rule base's own classes
 * and to {@code aevum-store}, and to nothing else.
 */
@SuppressWarnings("requires-automatic") // Sat4j has a stable module name, but no descriptor.
module dev.aevum {
  requires java.management;
  requires jdk.management;
  requires org.ow2.sat4j.core;

  exports dev.aevum.api;
}
