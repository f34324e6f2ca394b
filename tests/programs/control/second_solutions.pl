% A dated rule that runs as a function tries its later clauses early. That must not show.

:- time_domain(date).
:- dynamic extra/1, paid/1.

base(100) th ['2010-01-01', inf].

due(X) :- base(X).
due(X) :- further(X).

further(X) :- extra(X).

total(S) :-
    aggregate_all(sum(X), ( due(X), ( X =:= 100 -> assertz(extra(5)) ; true ) ), S).

%? total(S).
%= S = 105

owed(S) :- aggregate_all(sum(X), due(X), S).

%? assertz(extra(7)), owed(S).
%= S = 107

paid(early).

charge(X) :- base(X).
charge(5) :- \+ paid(_).

%? charge(X), retractall(paid(_)).
%= X = 100
%= X = 5

softly(Y) :- ( due(X) *-> Y = X ; Y = none ).

%? softly(Y), ( Y =:= 100 -> assertz(extra(1)) ; true ).
%= Y = 100
%= Y = 1

% Nobody asks for the second clause.
rate(X) :- base(X).
rate(X) :- base(_), aggregate_all(count, between(1, 100000000000, _), X).

%? _Goal = rate(X), call(_Goal), !.
%= X = 100

% A number is drawn once, though the rule has two answers.
two(1).
two(2).

drawn(A) :- base(_), sum_list([random(1000000)], A), two(_).
drawn(List, A) :- base(_), sum_list(List, A), two(_).

%? set_random(seed(1)), _E is random(1000000), set_random(seed(1)), drawn(_E).
%= true
%= true

%? set_random(seed(1)), _E is random(1000000), set_random(seed(1)), drawn([random(1000000)], _E).
%= true
%= true
