package dev.aevum.runtime.timeline.tuple;

/** An expression or a constraint over the components of a tuple. */
sealed interface TupleFormula {
  /** What it may give while each component stays in its range. */
  Range over(Range[] box);

  /** The components that it mentions, as bits. */
  long mentions();

  static TupleFormula of(long value) {
    return new Constant(Range.of(value, value));
  }

  default TupleFormula with(RangeOperator operator, TupleFormula right) {
    return new Applied(operator, this, right, mentions() | right.mentions());
  }

  default TupleFormula not() {
    return of(1).with(RangeOperator.SUBTRACT, this);
  }

  /** A number. */
  record Constant(Range value) implements TupleFormula {
    @Override
    public Range over(Range[] box) {
      return value;
    }

    @Override
    public long mentions() {
      return 0;
    }
  }

  /** One place of the tuple. */
  record Component(int place) implements TupleFormula {
    @Override
    public Range over(Range[] box) {
      return box[place];
    }

    @Override
    public long mentions() {
      return 1L << place;
    }
  }

  /** An operator with its operands. */
  record Applied(RangeOperator operator, TupleFormula left, TupleFormula right, long mentions)
      implements TupleFormula {
    @Override
    public Range over(Range[] box) {
      return operator.apply(left.over(box), right.over(box));
    }
  }
}
