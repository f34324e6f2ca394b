package dev.aevum.compiler.wam;

import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.compiler.wam.Transfer.Branch;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the extended WAM. */
public final class WamPrinter {
  private final Syntax syntax = Syntax.standard();
  private final StringBuilder out = new StringBuilder();
  private final Map<Block, Integer> labels = new HashMap<>();

  private Set<Register> integers = Set.of();

  private WamPrinter() {}

  public static String print(WamProgram program) {
    WamPrinter printer = new WamPrinter();
    program.predicates().forEach(printer::predicate);
    program.functions().forEach(printer::function);
    return printer.out.toString();
  }

  private void predicate(WamPredicate predicate) {
    out.append(out.isEmpty() ? "" : "\n").append("predicate ").append(predicate.name());
    int register = predicate.arity();
    for (MachineRegister read : predicate.reads()) {
      out.append(", ").append(read).append(" in X").append(register++);
    }
    out.append('\n');
    if (predicate.shortcut() != null) {
      line(1, "attempt", predicate.shortcut().mode().name());
    }
    List<Block> blocks = predicate.blocks();
    labels.clear();
    blocks.forEach(block -> labels.put(block, labels.size()));
    for (Block block : blocks) {
      if (block != predicate.entry()) {
        out.append(label(block)).append('(').append(list(block.parameters())).append("):\n");
      }
      block.instructions().forEach(instruction -> instruction(instruction, 1));
      transfer(block.transfer());
    }
  }

  private void function(WamFunction function) {
    integers = function.integers();
    out.append("\nfunction ").append(function.mode().name());
    out.append(function.returnsInteger() ? ", giving an integer\n" : "\n");
    int failure = FunctionStep.FAILURE;
    int shown = failure;
    for (FunctionStep step : function.steps()) {
      if (step instanceof FunctionStep.Otherwise otherwise) {
        failure = otherwise.label();
      } else if (step instanceof FunctionStep.Mark mark) {
        out.append('F').append(mark.label()).append(":\n");
      } else {
        if (failure != shown) {
          line(1, "otherwise", failure == FunctionStep.FAILURE ? "fail" : "F" + failure);
          shown = failure;
        }
        step(step);
      }
    }
  }

  private void step(FunctionStep step) {
    String inputs =
        step instanceof FunctionStep.Plain || step instanceof FunctionStep.Match
            ? ""
            : list(step.inputs());
    if (step instanceof FunctionStep.Plain plain) {
      instruction(plain.instruction(), 1);
    } else if (step instanceof FunctionStep.Match match) {
      line(1, "match", text(match.term()), text(match.pattern()));
    } else if (step instanceof FunctionStep.Same same) {
      line(1, same.wanted() ? "same" : "differ", inputs);
    } else if (step instanceof FunctionStep.Order order) {
      line(1, "order", text(order.result()), inputs);
    } else if (step instanceof FunctionStep.Call call) {
      String outputs = call.outputs().isEmpty() ? "" : "giving " + list(call.outputs());
      line(1, "apply", call.callee().name(), inputs, outputs);
    } else if (step instanceof FunctionStep.Loop loop) {
      boolean adds = loop.elements().stream().anyMatch(elements -> !elements.isEmpty());
      line(
          1,
          "loop",
          inputs,
          adds
              ? "adding "
                  + loop.elements().stream()
                      .map(each -> "[" + list(each) + "]")
                      .collect(Collectors.joining(", "))
              : "");
    } else if (step instanceof FunctionStep.Bound || step instanceof FunctionStep.Return) {
      line(1, step instanceof FunctionStep.Bound ? "bound" : "return", inputs);
    } else {
      line(1, step instanceof FunctionStep.Fail ? "fail" : "give_up");
    }
  }

  private void line(int indent, String mnemonic, String... operands) {
    out.append("  ".repeat(indent)).append(mnemonic);
    String joined =
        Stream.of(operands).filter(operand -> !operand.isEmpty()).collect(Collectors.joining(", "));
    out.append(joined.isEmpty() ? "" : " " + joined).append('\n');
  }

  private void instruction(Instruction instruction, int indent) {
    String result = instruction.result() == null ? "" : text(instruction.result());
    if (instruction instanceof Instruction.GetValue get) {
      line(
          indent,
          get.value() instanceof Constant ? "get_constant" : "get_value",
          text(get.value()),
          text(get.term()));
    } else if (instruction instanceof Instruction.GetStructure get) {
      structure(indent, "get", get.structure(), text(get.term()));
    } else if (instruction instanceof Instruction.Put put) {
      part(indent, "put", put.value(), result);
    } else if (instruction instanceof Instruction.Evaluate evaluate) {
      line(indent, "evaluate", result, text(evaluate.expression()));
    } else if (instruction instanceof Instruction.Compare compare) {
      line(
          indent,
          "compare",
          text(compare.left()) + " " + compare.comparison().symbol + " " + text(compare.right()));
    } else if (instruction instanceof Instruction.GetLevel) {
      line(indent, "get_level", result);
    } else if (instruction instanceof Instruction.Cut cut) {
      line(indent, "cut", text(cut.level()));
    } else if (instruction instanceof Instruction.Primitive primitive) {
      line(indent, primitive.operation().mnemonic(), result, list(primitive.inputs()));
    } else if (instruction instanceof Instruction.CallBuiltin call) {
      line(indent, "builtin", call.builtin().name(), list(call.inputs()), result);
    } else if (instruction instanceof Instruction.SetClauses set) {
      line(indent, "set_clauses", result, clauses(set.clauses()));
    } else if (instruction instanceof Instruction.SwitchOnTerm on) {
      line(indent, "switch_on_term", list(on.inputs()));
      on.cases()
          .forEach(
              (key, set) ->
                  line(
                      indent + 1,
                      (key instanceof Term term ? text(new Constant(term)) : key) + ":",
                      clauses(set)));
      line(indent + 1, "else:", clauses(on.otherwise()));
    } else if (instruction instanceof Instruction.SwitchOnGuard on) {
      String mnemonic =
          on.guard() instanceof ClauseGuard.WrongTime ? "switch_on_time" : "switch_on_guard";
      line(
          indent,
          mnemonic,
          text(on.clauses()),
          "drop " + (on.clause() + 1) + " if " + guard(on.guard()));
    }
  }

  private void part(int indent, String family, Pattern pattern, String register) {
    if (pattern instanceof Structure structure) {
      structure(indent, family, structure, register);
    } else if (pattern instanceof Pattern.Fresh fresh) {
      line(indent, family + "_variable", text(fresh.register()));
    } else if (pattern instanceof Pattern.Unused) {
      line(indent, family + (register.isEmpty() ? "_void" : "_variable"), register);
    } else {
      line(
          indent,
          family + (pattern instanceof Constant ? "_constant" : "_value"),
          text(pattern),
          register);
    }
  }

  private void structure(int indent, String family, Structure structure, String register) {
    boolean list = structure.functor() == Functor.LIST;
    line(
        indent,
        family + (list ? "_list" : "_structure"),
        list ? "" : structure.functor().toString(),
        register);
    structure.arguments().forEach(argument -> part(indent + 1, "unify", argument, ""));
  }

  private String guard(ClauseGuard guard) {
    if (guard instanceof ClauseGuard.WrongTime time) {
      return text(time.time())
          + " is outside ["
          + time.from()
          + ", "
          + (time.to() == Timeline.INF ? "inf" : time.to())
          + "]";
    } else if (guard instanceof ClauseGuard.WrongType type) {
      return "not " + type.test().mnemonic() + "(" + probe(type.term()) + ")";
    }
    ClauseGuard.Related related = (ClauseGuard.Related) guard;
    return related.relation().name().toLowerCase(Locale.ROOT)
        + "("
        + probe(related.left())
        + ", "
        + probe(related.right())
        + ")";
  }

  private String probe(ClauseGuard.Probe probe) {
    return text(probe.root())
        + probe.path().stream().map(step -> "." + (step.index() + 1)).collect(Collectors.joining());
  }

  private void transfer(Transfer transfer) {
    if (transfer instanceof Transfer.Call call) {
      line(
          1,
          call.next() == null ? "execute" : "call",
          call.target().name(),
          list(call.arguments()),
          call.next() == null ? "" : "then " + label(call.next()));
    } else if (transfer instanceof Transfer.Jump jump) {
      line(1, "jump", label(jump.target()));
    } else if (transfer instanceof Transfer.Try choice) {
      line(1, "try", text(choice.level()), "else " + label(choice.second()));
      branch(choice.first(), 2);
    } else if (transfer instanceof Transfer.Choose choice) {
      line(1, "choose", text(choice.clauses()), text(choice.level()));
      for (int i = 0; i < choice.branches().size(); i++) {
        line(2, "clause " + (i + 1) + ":");
        branch(choice.branches().get(i), 3);
      }
    } else {
      line(1, transfer instanceof Transfer.Proceed ? "proceed" : "fail");
    }
  }

  private void branch(Branch branch, int indent) {
    branch.tests().forEach(test -> instruction(test, indent));
    line(indent, branch.commits() ? "commit" : "push_choice", label(branch.body()));
  }

  private String label(Block block) {
    return "L" + labels.get(block);
  }

  private static String clauses(int set) {
    return BitSet.valueOf(new long[] {(long) set << 1}).toString();
  }

  private String list(List<? extends Pattern> patterns) {
    return patterns.stream().map(this::text).collect(Collectors.joining(", "));
  }

  private String text(Pattern pattern) {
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
}
