% Contexts: 50,000 calls to a predicate of the bottom unit. The context is built at run time, from
% the depth/1 that benchmarks/compare supplies.

benchmark(Total) :-
    depth(Depth),
    stacked(Depth, Context),
    Context :< charges(50000, 0, Total).

stacked(1, [tariff(3)]) :-
    !.
stacked(N, [layer(N)|Context]) :-
    M is N - 1,
    stacked(M, Context).

charges(0, Total, Total) :-
    !.
charges(N, Total0, Total) :-
    charge(N, Charge),
    Total1 is Total0 + Charge,
    M is N - 1,
    charges(M, Total1, Total).

:- unit(tariff(Rate)).

charge(Amount, Charge) :-
    Charge is Amount * Rate.

:- unit(layer(Level)).

level(Level).

% A second definition, so that the call has to be looked up.
:- unit(exempt).

charge(_, 0).
