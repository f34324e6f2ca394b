package dev.aevum.compiler.wam;

import java.util.stream.Collectors;

/** Prints a function. Where its steps go on failure is shown only when that changes. */
final class FunctionPrinter implements FunctionStep.Visitor {
  private final Listing out;
  private int failure = FunctionStep.FAILURE;
  private int shown = FunctionStep.FAILURE;

  private FunctionPrinter(Listing out) {
    this.out = out;
  }

  static void print(WamFunction function, Listing out) {
    String result = function.returnsInteger() ? ", giving an integer" : "";
    out.heading("function " + function.mode().name() + result, function.integers());
    FunctionPrinter printer = new FunctionPrinter(out);
    function.steps().forEach(step -> step.accept(printer));
  }

  @Override
  public void visit(FunctionStep.Mark mark) {
    out.line(0, "F" + mark.label() + ":");
  }

  @Override
  public void visit(FunctionStep.Otherwise otherwise) {
    failure = otherwise.label();
  }

  @Override
  public void visit(FunctionStep.Plain plain) {
    showFailure();
    plain.instruction().accept(new InstructionPrinter(out, 1));
  }

  @Override
  public void visit(FunctionStep.Bound bound) {
    step("bound", out.text(bound.term()));
  }

  @Override
  public void visit(FunctionStep.Match match) {
    step("match", out.text(match.term()), out.text(match.pattern()));
  }

  @Override
  public void visit(FunctionStep.Same same) {
    step(same.wanted() ? "same" : "differ", out.list(same.inputs()));
  }

  @Override
  public void visit(FunctionStep.Order order) {
    step("order", out.text(order.result()), out.list(order.inputs()));
  }

  @Override
  public void visit(FunctionStep.Call call) {
    String outputs = call.outputs().isEmpty() ? "" : "giving " + out.list(call.outputs());
    step("apply", call.callee().name(), out.list(call.inputs()), outputs);
  }

  @Override
  public void visit(FunctionStep.Loop loop) {
    boolean adds = loop.elements().stream().anyMatch(elements -> !elements.isEmpty());
    String added =
        loop.elements().stream()
            .map(each -> "[" + out.list(each) + "]")
            .collect(Collectors.joining(", "));
    step("loop", out.list(loop.inputs()), adds ? "adding " + added : "");
  }

  @Override
  public void visit(FunctionStep.Ask ask) {
    Pattern.Register result = ask.result();
    step(
        "ask",
        ask.routine().name(),
        out.list(ask.inputs()),
        result == null ? "" : "giving " + out.text(result));
  }

  @Override
  public void visit(FunctionStep.Keep solution) {
    step("keep", out.list(solution.inputs()));
  }

  @Override
  public void visit(FunctionStep.Return result) {
    step("return", out.list(result.inputs()));
  }

  @Override
  public void visit(FunctionStep.Fail fail) {
    step("fail");
  }

  @Override
  public void visit(FunctionStep.GiveUp giveUp) {
    step("give_up");
  }

  private void step(String mnemonic, String... operands) {
    showFailure();
    out.line(1, mnemonic, operands);
  }

  private void showFailure() {
    if (failure != shown) {
      out.line(1, "otherwise", failure == FunctionStep.FAILURE ? "fail" : "F" + failure);
      shown = failure;
    }
  }
}
