% Floats that meet the decimals of an entry, a table or another file.
:- entry(fee(+amount:decimal, -fee:decimal)).
:- ensure_loaded('inexact/shares').
:- ensure_loaded('inexact/duty').
:- ensure_loaded('inexact/harmless').
:- ensure_loaded('inexact/listed').

fee(Amount, Fee) :-
    Amount > 0.5,
    Fee is Amount * 0.015 + 0.25.
