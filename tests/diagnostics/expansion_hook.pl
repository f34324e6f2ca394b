term_expansion(twice(Fact), [Fact, Fact]).

twice(ring).
