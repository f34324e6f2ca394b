package dev.aevum.runtime.time.tuple;

/** An expression or a constraint over the components of a tuple. */
sealed interface Formula {
  /** What it may give while each component stays in its range. */
  Range over(Range[] box);

  /** The components that it mentions, as bits. */
  long mentions();

  static Formula of(long value) {
    return new Constant(Range.of(value, value));
  }

  default Formula with(Operator operator, Formula right) {
    return new Applied(operator, this, right, mentions() | right.mentions());
  }

  default Formula not() {
    return of(1).with(Operator.SUBTRACT, this);
  }

  /** A number. */
  record Constant(Range value) implements Formula {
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
  record Component(int place) implements Formula {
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
  record Applied(Operator operator, Formula left, Formula right, long mentions) implements Formula {
    @Override
    public Range over(Range[] box) {
      return operator.apply(left.over(box), right.over(box));
    }
  }
}
