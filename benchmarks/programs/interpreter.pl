% Meta-calls: an interpreter over clause/2 computes a Fibonacci number.

:- dynamic(fibonacci/2).

benchmark(Value) :-
    solve(fibonacci(19, Value)).

solve(true) :-
    !.
solve((A, B)) :-
    !,
    solve(A),
    solve(B).
solve(Goal) :-
    primitive(Goal),
    !,
    call(Goal).
solve(Goal) :-
    clause(Goal, Body),
    solve(Body).

primitive(_ is _).
primitive(_ > _).

fibonacci(0, 0).
fibonacci(1, 1).
fibonacci(N, Value) :-
    N > 1,
    A is N - 1,
    B is N - 2,
    fibonacci(A, X),
    fibonacci(B, Y),
    Value is X + Y.
