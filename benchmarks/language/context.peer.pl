% The context is a list that each call searches.

benchmark(Total) :-
    depth(Depth),
    stacked(Depth, Context),
    charges(50000, Context, 0, Total).

stacked(1, [tariff(3)]) :-
    !.
stacked(N, [layer(N)|Context]) :-
    M is N - 1,
    stacked(M, Context).

charges(0, _, Total, Total) :-
    !.
charges(N, Context, Total0, Total) :-
    charge(Context, N, Charge),
    Total1 is Total0 + Charge,
    M is N - 1,
    charges(M, Context, Total1, Total).

charge([Unit|Below], Amount, Charge) :-
    charge(Unit, Below, Amount, Charge).

charge(tariff(Rate), _, Amount, Charge) :-
    Charge is Amount * Rate.
charge(exempt, _, _, 0).
charge(layer(_), Below, Amount, Charge) :-
    charge(Below, Amount, Charge).
