package dev.aevum.runner.goal;

import dev.aevum.runner.option.GoalOption;
import picocli.CommandLine.Mixin;

/** A command that cannot do without a goal. */
public abstract class QuestionCommand extends GoalCommand {
  @Mixin GoalOption question = new GoalOption();

  @Override
  public boolean set(String option, String value) {
    if (option.equals("--goal")) {
      question.set(value);
      return true;
    }
    return super.set(option, value);
  }

  @Override
  public final boolean isComplete() {
    return question.isSet();
  }
}
