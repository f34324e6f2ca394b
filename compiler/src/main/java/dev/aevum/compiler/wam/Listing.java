package dev.aevum.compiler.wam;

import dev.aevum.compiler.core.PointText;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of the extended WAM so far, and how its operands are written. */
final class Listing {
  private final Syntax syntax = Syntax.standard();
  private final StringBuilder out = new StringBuilder();
  private final PointText points;
  private Set<Register> integers = Set.of();

  Listing(PointText points) {
    this.points = points;
  }

  /** Starts a predicate or a function, in which some registers hold integers without a box. */
  void heading(String heading, Set<Register> unboxed) {
    integers = unboxed;
    out.append(out.isEmpty() ? "" : "\n").append(heading).append('\n');
  }

  void line(int indent, String mnemonic, String... operands) {
    out.append("  ".repeat(indent)).append(mnemonic);
    String joined =
        Stream.of(operands).filter(operand -> !operand.isEmpty()).collect(Collectors.joining(", "));
    out.append(joined.isEmpty() ? "" : " " + joined).append('\n');
  }

  String list(List<? extends Pattern> patterns) {
    return patterns.stream().map(this::text).collect(Collectors.joining(", "));
  }

  String text(Pattern pattern) {
    if (pattern instanceof Register register) {
      return (register.numeric() ? "N" : integers.contains(register) ? "I" : "X")
          + register.number();
    } else if (pattern instanceof Pattern.Fresh fresh) {
      return text(fresh.register());
    } else if (pattern instanceof Structure structure) {
      return structure.functor().name + "(" + list(structure.arguments()) + ")";
    }
    Term term = ((Constant) pattern).term();
    return term instanceof Opaque ? term.toString() : TermWriter.writeq(term, syntax);
  }

  String point(long point) {
    return points.of(point);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
