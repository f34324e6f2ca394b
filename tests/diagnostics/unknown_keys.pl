% Names that no row or clause has.
:- facts(amount/2, 'unknown_keys.csv', [columns([name:atom, amount:integer])]).
:- dynamic(claimed/1).

fuel(X) :- ( amount(winter_feul, X) -> true ; X = 0 ).
travel(X) :- amount(travel, X).

doubled(Name, X) :- amount(Name, Y), X is 2 * Y.
rent(X) :- doubled(housng, X).

status(ada, married).
status(ben, level2).
single(Who) :- \+ status(Who, maried).

% A written predicate may lack a name on purpose, and a dynamic one may get it.
other(Who) :- status(Who, widowed) ; status(Who, level3) ; status(adam, Who).
claimed(housing).
cold :- claimed(housng).
planned(X) :- amount(childcare, X). % aevum: allow(unknown_key) from next year
