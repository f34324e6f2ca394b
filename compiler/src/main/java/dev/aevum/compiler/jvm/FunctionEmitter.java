package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.Holes;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the method of a function.
 *
 * <pre>
 *   start:  if (m.enterFunction(depth)) give up;  steps
 *   loop:   cell = [Element]; (last == null ? first : last.tail) = cell; last = cell; goto start
 * </pre>
 */
final class FunctionEmitter implements FunctionStep.Visitor {

  private final Assembler out;
  private final WamFunction function;
  private final FunctionTable table;
  private final InstructionEmitter instructions;
  private final MatchEmitter matching;
  private final Map<Integer, Label> labels = new HashMap<>();
  private final Label start = new Label();
  private final Label givingUp = new Label();

  /** For each output that a loop adds to, the local of its first cell; its last is in the next. */
  private final Map<Integer, Integer> lists = new TreeMap<>();

  private Label failure;

  /** Null in a function that calls nothing. */
  private @Nullable LookAhead lookAhead;

  /** The local for the solution that was put aside; 0 if none can be. */
  private int kept;

  FunctionEmitter(Assembler out, WamFunction function, FunctionTable table) {
    this.out = out;
    this.function = function;
    this.table = table;
    instructions = new InstructionEmitter(out, table.paths(), givingUp);
    matching = new MatchEmitter(out, givingUp);
    failure = label(FunctionStep.FAILURE);
  }

  private Label label(int number) {
    return labels.computeIfAbsent(number, unused -> new Label());
  }

  /** Writes the steps; or, for a function that HotSpot would not compile, none. */
  void write(boolean withSteps) {
    for (int output = 0; output < function.mode().outputs().size(); output++) {
      if (function.grows(output)) {
        lists.put(output, nullLocal());
        nullLocal();
      }
    }
    if (has(FunctionStep.Keep.class)) {
      kept = nullLocal();
    }
    boolean callsOrLoops = has(FunctionStep.Call.class) || has(FunctionStep.Loop.class);
    if (callsOrLoops || has(FunctionStep.Ask.class)) {
      lookAhead = new LookAhead(out);
    }
    out.mark(start);
    instructions.line(function.mode().predicate().clauses().get(0).line());
    if (withSteps) {
      // One that neither calls nor loops is as short as a goal in line, which counts for nothing.
      if (callsOrLoops) {
        out.machine();
        out.depth(0);
        out.callMachine("enterFunction", "(I)Z");
        out.jump(IFNE, givingUp);
      }
      function.steps().forEach(step -> step.accept(this));
    }
    out.mark(givingUp);
    if (function.returnsInteger()) {
      out.pushLong(Long.MIN_VALUE);
      out.op(LRETURN);
      out.mark(label(FunctionStep.FAILURE));
      out.pushLong(FunctionInstructions.FAILED);
      out.op(LRETURN);
    } else {
      out.givenUp();
      out.op(ARETURN);
      out.mark(label(FunctionStep.FAILURE));
      if (kept > 0) {
        out.code.visitVarInsn(ALOAD, kept);
      } else {
        out.op(ACONST_NULL);
      }
      out.op(ARETURN);
    }
  }

  private boolean has(Class<? extends FunctionStep> kind) {
    return function.steps().stream().anyMatch(kind::isInstance);
  }

  private int nullLocal() {
    int local = out.newLocal();
    out.op(ACONST_NULL);
    out.code.visitVarInsn(ASTORE, local);
    return local;
  }

  @Override
  public void visit(FunctionStep.Mark mark) {
    out.mark(label(mark.label()));
  }

  @Override
  public void visit(FunctionStep.Otherwise otherwise) {
    failure = label(otherwise.label());
  }

  @Override
  public void visit(FunctionStep.Plain plain) {
    instructions.emit(plain.instruction(), failure);
  }

  @Override
  public void visit(FunctionStep.Bound bound) {
    matching.bound(bound.term());
  }

  @Override
  public void visit(FunctionStep.Match match) {
    matching.match(match, failure);
  }

  @Override
  public void visit(FunctionStep.Same same) {
    matching.same(same, failure);
  }

  @Override
  public void visit(FunctionStep.Order order) {
    matching.order(order);
  }

  @Override
  public void visit(FunctionStep.Call call) {
    call(call);
  }

  @Override
  public void visit(FunctionStep.Loop loop) {
    loop(loop);
  }

  @Override
  public void visit(FunctionStep.Return result) {
    finish(result.inputs());
  }

  @Override
  public void visit(FunctionStep.Keep solution) {
    pushResult(solution.inputs());
    out.code.visitVarInsn(ASTORE, kept);
    if (lookAhead != null) {
      lookAhead.begin();
    }
    out.jump(GOTO, failure);
  }

  @Override
  public void visit(FunctionStep.Ask ask) {
    Routine routine = ask.routine().routine();
    if (ask.needsDemand()) {
      Objects.requireNonNull(lookAhead).forbid(givingUp);
    }
    instructions.invoke(routine, ask.inputs());
    if (routine.result() == Routine.Result.TRUTH) {
      out.jump(IFEQ, failure);
    } else if (routine.isCall()) {
      failIfNull();
      out.code.visitFieldInsn(GETSTATIC, Names.FRAME, "TRUE", Names.A_FRAME);
      out.jump(IF_ACMPNE, givingUp);
    } else if (routine.result() == Routine.Result.TERM) {
      int result = checkResult();
      if (ask.result() != null) {
        out.code.visitVarInsn(ALOAD, result);
        out.store(ask.result());
      }
    }
  }

  /**
   * Fails on a null on the stack, and leaves anything else there and in the local that it gives.
   */
  private int failIfNull() {
    int local = out.termTemporary(0);
    out.op(DUP);
    out.code.visitVarInsn(ASTORE, local);
    out.jump(IFNULL, failure);
    out.code.visitVarInsn(ALOAD, local);
    return local;
  }

  private int checkResult() {
    int local = failIfNull();
    out.givenUp();
    out.jump(IF_ACMPEQ, givingUp);
    return local;
  }

  @Override
  public void visit(FunctionStep.Fail fail) {
    out.jump(GOTO, failure);
  }

  @Override
  public void visit(FunctionStep.GiveUp giveUp) {
    out.jump(GOTO, givingUp);
  }

  private void call(FunctionStep.Call call) {
    WamFunction callee = table.function(call.callee());
    table.call(
        out,
        callee,
        call.inputs(),
        givingUp,
        () -> Objects.requireNonNull(lookAhead).pass(call.exhaustive()));
    List<Register> outputs = call.outputs();
    if (callee.returnsInteger()) {
      int result = FunctionTable.checkInteger(out, failure, givingUp);
      out.code.visitVarInsn(LLOAD, result);
      out.storeLong(outputs.get(0));
      return;
    }
    int result = checkResult();
    for (int i = 0; i < outputs.size(); i++) {
      pushOutput(out, result, i, outputs.size());
      out.store(outputs.get(i));
    }
  }

  /** Pushes one of the outputs in a function's result. */
  static void pushOutput(Assembler out, int result, int index, int count) {
    if (count == 1) {
      out.code.visitVarInsn(ALOAD, result);
    } else {
      out.loadAs(result, Names.classOf(tuple(count)));
      out.field(tuple(count), index);
    }
  }

  private static Functor tuple(int outputs) {
    return Functor.of("$outputs", outputs);
  }

  private void loop(FunctionStep.Loop loop) {
    lists.forEach(
        (output, first) -> {
          for (Operand element : loop.elements().get(output)) {
            int cell = out.termTemporary(0);
            out.term(element);
            out.callStatic(Holes.class, "cell", "(Ljava/lang/Object;)" + Names.A_TERM);
            out.code.visitVarInsn(ASTORE, cell);
            link(first, () -> out.code.visitVarInsn(ALOAD, cell));
            out.loadAs(cell, Names.CONS);
            out.code.visitVarInsn(ASTORE, first + 1);
          }
        });
    FunctionTable.arguments(out, function, loop.inputs(), givingUp, () -> {});
    for (int i = loop.inputs().size() - 1; i >= 0; i--) {
      out.store(new Register(i, false));
    }
    out.jump(GOTO, start);
  }

  /** Puts a term after the last cell of a list, or first if it has none. */
  private void link(int first, Runnable pushTerm) {
    Label empty = new Label();
    Label done = new Label();
    out.code.visitVarInsn(ALOAD, first + 1);
    out.jump(IFNULL, empty);
    out.code.visitVarInsn(ALOAD, first + 1);
    pushTerm.run();
    out.code.visitFieldInsn(PUTFIELD, Names.CONS, "tail", Names.A_TERM);
    out.jump(GOTO, done);
    out.mark(empty);
    pushTerm.run();
    out.code.visitVarInsn(ASTORE, first);
    out.mark(done);
  }

  private void finish(List<Operand> values) {
    if (function.returnsInteger()) {
      out.integer(values.get(0), 0, givingUp).run();
      // The two lowest integers mean failure and giving up; the first must not be taken for one.
      int result = FunctionTable.checkInteger(out, givingUp, givingUp);
      out.code.visitVarInsn(LLOAD, result);
      out.op(LRETURN);
      return;
    }
    pushResult(values);
    out.op(ARETURN);
  }

  private void pushResult(List<Operand> values) {
    if (kept > 0) {
      out.code.visitVarInsn(ALOAD, kept);
      out.jump(IFNONNULL, givingUp);
    }
    lists.forEach((output, first) -> link(first, () -> out.term(values.get(output))));
    Consumer<Integer> push =
        output -> {
          Integer first = lists.get(output);
          if (first == null) {
            out.term(values.get(output));
          } else {
            out.code.visitVarInsn(ALOAD, first);
          }
        };
    if (values.isEmpty()) {
      out.constant(Atom.TRUE);
    } else if (values.size() == 1) {
      push.accept(0);
    } else {
      out.compound(tuple(values.size()), IntStream.range(0, values.size()).boxed().toList(), push);
    }
  }
}
