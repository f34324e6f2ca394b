package dev.aevum.spark;

import dev.aevum.api.Query;
import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What one row may use. Null is no limit. */
record RowLimits(
    @Nullable Duration timeout,
    @Nullable Long inferences,
    @Nullable Long memory,
    @Nullable Long answers)
    implements Serializable {
  static final RowLimits NONE = new RowLimits(null, null, null, null);

  RowLimits withTimeout(Duration most) {
    return new RowLimits(most, inferences, memory, answers);
  }

  RowLimits withInferences(long most) {
    return new RowLimits(timeout, most, memory, answers);
  }

  RowLimits withMemory(long most) {
    return new RowLimits(timeout, inferences, most, answers);
  }

  RowLimits withAnswers(long most) {
    return new RowLimits(timeout, inferences, memory, most);
  }

  void impose(Query query) {
    if (timeout != null) {
      query.timeout(timeout);
    }
    if (inferences != null) {
      query.maxInferences(inferences);
    }
    if (memory != null) {
      query.maxMemory(memory);
    }
    if (answers != null) {
      query.limit(answers);
    }
  }
}
