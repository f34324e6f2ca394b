seconds(Milliseconds, Seconds) :- Seconds is Milliseconds / 1000.0.

report(Amount) :-
    fee(Amount, Fee),
    seconds(20, Seconds),
    format("~w in ~w, of ~w~n", [Fee, Seconds, 1.5]).
