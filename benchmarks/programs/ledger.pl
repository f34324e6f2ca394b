% Dynamic facts: opens 200 accounts, makes 5,000 transfers, and closes them.

:- dynamic(balance/2).

benchmark(Richest) :-
    forall(between(0, 199, Account), assertz(balance(Account, 1000))),
    forall(between(1, 5000, N), transfer(N)),
    findall(Amount, retract(balance(_, Amount)), Amounts),
    max_list(Amounts, Richest).

transfer(N) :-
    From is N * 37 mod 200,
    To is N * N mod 199,
    Amount is N mod 50,
    adjust(From, -Amount),
    adjust(To, Amount).

adjust(Account, Change) :-
    retract(balance(Account, Old)),
    !,
    New is Old + Change,
    assertz(balance(Account, New)).
