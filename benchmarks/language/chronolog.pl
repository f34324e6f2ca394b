% Chronolog questions at growing moments. Each is timed once, with empty tables.

timed(Kind, Moment) :-
    question(Kind, Moment, Goal),
    abolish_all_tables,
    get_time(Start),
    once(Goal),
    get_time(End),
    Milliseconds is round(1000 * (End - Start)),
    format("~w~t~18|~t~D~28|~t~D ms~40|~n", [Kind, Moment, Milliseconds]).

main :-
    forall(( member(Kind-Moments,
                    [ certain_chain-[200, 2000],
                      possible_chain-[200, 2000],
                      fibonacci-[1000, 2000, 4000],
                      cycle-[25000, 50000, 100000, 200000]
                    ]),
             member(Moment, Moments)
           ),
           timed(Kind, Moment)).

question(cycle, Moment, certain(cycle, state(_) at Moment)).
question(fibonacci, Moment, certain(fibonacci, fib(_) at Moment)).
question(certain_chain, Moment, certain(chain, junction at Moment)).
question(possible_chain, Moment, possible(chain, (left at 1, right at Moment))).

:- chronolog(cycle).
first state(a).
next state(b) :- state(a).
next state(c) :- state(b).
next state(a) :- state(c).

:- chronolog(fibonacci).
first fib(0).
first next fib(1).
next next fib(F) :- fib(A), next fib(B), F is A + B.

:- chronolog(chain).
first junction.
next left ; next right :- junction.
junction :- left.
junction :- right.
