package dev.aevum.runner.batch;

/** What a run does with each row. Any number of threads may use it. */
interface RowTask {
  /** Appends all the output rows of a row, or else none. */
  void call(InputRow row, StringBuilder out) throws Rejection;
}
