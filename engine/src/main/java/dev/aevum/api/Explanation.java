package dev.aevum.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a query has its answers, or why it has none.
 *
 * @param proofs one for each answer, in their order
 * @param misses if there is no answer, the attempts that came nearest, the nearest first
 * @param now the point at which the query ran, as {@link Answers#now} gives it
 */
public record Explanation(List<Proof> proofs, List<Step> misses, @Nullable Object now) {
  public Explanation {
    proofs = List.copyOf(proofs);
    misses = List.copyOf(misses);
  }

  /** An answer, and the step that gives it. */
  public record Proof(Answer answer, Step step) {}

  /** Each answer with its tree, or the misses, on several lines. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    proofs.forEach(proof -> text.append(proof.answer).append('\n').append(proof.step));
    misses.forEach(text::append);
    return text.toString();
  }
}
