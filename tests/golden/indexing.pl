% Clauses are ruled out by a key, by a comparison and by a type test.
kind([], _, empty).
kind([_|_], N, short) :- N < 3.
kind(f(_), N, named) :- atom(N).
