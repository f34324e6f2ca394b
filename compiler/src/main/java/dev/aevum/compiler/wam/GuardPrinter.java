package dev.aevum.compiler.wam;

import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Prints a {@code switch_on_guard}, which is called {@code switch_on_time} if it tests the time.
 */
record GuardPrinter(Listing out, int indent, Instruction.SwitchOnGuard on)
    implements ClauseGuard.Visitor {
  @Override
  public void visit(ClauseGuard.Related related) {
    String relation = related.relation().name().toLowerCase(Locale.ROOT);
    drop(
        "switch_on_guard",
        relation + "(" + probe(related.left()) + ", " + probe(related.right()) + ")");
  }

  @Override
  public void visit(ClauseGuard.WrongType type) {
    drop("switch_on_guard", "not " + type.test().mnemonic() + "(" + probe(type.term()) + ")");
  }

  @Override
  public void visit(ClauseGuard.WrongTime time) {
    String period = "[" + out.point(time.from()) + ", " + out.point(time.to()) + "]";
    drop("switch_on_time", out.text(time.time()) + " is outside " + period);
  }

  private void drop(String mnemonic, String condition) {
    out.line(
        indent, mnemonic, out.text(on.clauses()), "drop " + (on.clause() + 1) + " if " + condition);
  }

  private String probe(ClauseGuard.Probe probe) {
    return out.text(probe.root())
        + probe.path().stream().map(step -> "." + (step.index() + 1)).collect(Collectors.joining());
  }
}
