:- set_prolog_flag(decimals, exact).
:- facts(fare/2, 'overlaps.csv',
         [columns([zone:atom, fare:decimal]), period(start, end), key([zone])]).

% The first two agree. The third is hidden behind a longer one that agrees with the fourth.
:- facts(rate/3, [key([1, 2])]).
rate(de, standard, 0.19) th [2007, inf].
rate(de, standard, 0.19) th [2010, 2012].
rate(de, standard, 0.16) th ['2020-07', '2020-12'].
rate(de, standard, 0.19) th ['2020-12', 2021].
rate(de, reduced, 0.07) th [2007, inf].

% Without a key, two values at once are two answers.
phone(ada, 1234) th [2010, inf].
phone(ada, 5678) th [2015, inf].

:- facts(capital/2, [key([1])]).
capital(bolivia, sucre).
capital(bolivia, la_paz).
