package dev.aevum.runner.answer;

import dev.aevum.engine.toplevel.Solution;

/** Answers for people, one a line. */
public final class TextAnswers implements AnswerFormat {
  @Override
  public String answer(Solution answer) {
    return answer.line() + "\n";
  }

  @Override
  public String noAnswer() {
    return "false\n";
  }

  @Override
  public boolean isData() {
    return false;
  }
}
