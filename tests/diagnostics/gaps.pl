% No key is declared: the zone is found to be one, though the currency changes at the gap.
:- facts(fare/3, 'gaps.csv',
         [columns([zone:atom, currency:atom, fare:decimal]), period(start, end), end(exclusive)]).

% A key that is no argument, with one of its gaps allowed.
% aevum: allow(gap, inner, '2022-12-31') the network was closed
:- facts(any_fare/1, 'gaps.csv',
         [columns([fare:decimal]), period(start, end), end(exclusive), key([zone])]).

fee(adult, 40) th ['2020-01-01', '2023-12-30'].
fee(adult, 45) th ['2024-01-01', inf].
fee(child, 20) th [2020, 2021].
fee(child, 25) th [2022, inf].

% Spells and events have gaps by nature, unless a key says otherwise.
member_of(ada, council) th [2010, 2013].
member_of(ada, council) th [2018, 2021].
paid(ada, 10) at '2020-01-01'.
paid(ada, 12) at '2020-01-03'.

:- facts(chair/1, [key([])]).
chair(ada) th [2010, 2013].
chair(ben) th [2015, inf].

% A rule may fill a gap, or a part of it.
toll(car, 2) th [2010, 2011].
toll(car, 3) th [2015, inf].
toll(_, 0) th [2012, 2013].

% No call reaches a unit while it is not in force.
:- unit(summer).
summer th ['2023-06', '2023-08'].
summer th ['2024-06', '2024-08'].
discount(10) th ['2023-06', '2023-08'].
discount(15) th ['2024-06', '2024-08'].

% The instances of a unit come and go.
:- unit(claim(Number)).
claim(27) th ['2023-09-09', '2023-09-27'].
claim(89) th ['2023-10-03', '2023-10-31'].
