package dev.aevum.runner;

/** Answers for people, one a line. */
final class TextAnswers implements AnswerFormat {
  @Override
  public String answer(Answer answer) {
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
