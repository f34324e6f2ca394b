package starting;

import dev.aevum.api.RuleBase;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;

/**
 * Prints the first X of a goal. The arguments are a jar (or - for the rules on the class path), the
 * goal, and anything more to print the bytes of live heap as well.
 */
public final class Embedded {
  private Embedded() {}

  public static void main(String[] arguments) {
    RuleBase rules =
        arguments[0].equals("-")
            ? RuleBase.load(Embedded.class.getClassLoader())
            : RuleBase.load(Path.of(arguments[0]));
    System.out.print("X = ");
    System.out.println(rules.query(arguments[1]).first().orElseThrow().get("X"));
    if (arguments.length > 2) {
      System.gc();
      System.out.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    Reference.reachabilityFence(rules);
  }
}
