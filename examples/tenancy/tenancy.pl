% A landlord's books: who held which flat, what stood empty, and what a late correction changed.
%
%     aevum query tenancy.pl --store books -g "vacant(Door) during Period"

:- ensure_loaded('tenancy.isto').
:- initialization(open_books).

open_books :-
    transaction(( flat(door(_)) -> true ; first_entries )).

first_entries :-
    flat('1A', 48) +,
    flat('2B', 75) +,
    letting(door('1A'), holder(tenant(noor)), rent(720.50)) + @ ['2023-02-01', '2024-04-30'],
    letting(door('1A'), holder(tenant(piet)), rent(780)) + @ ['2024-07-01', inf],
    letting(door('2B'), holder(tenant(sana)), rent(1100)) + @ ['2023-02-01', inf].

%% vacant(?Door) is nondet.
vacant(Door) :-
    flat(door(Door)),
    \+ letting(door(Door)).

%% rent_roll(-Total) is det.
rent_roll(Total) :-
    aggregate_all(sum(Rent), letting(rent(Rent)), Total).

%% correct_rent(+Door, +Rent, +Period, -Moment) is semidet.
%  Moment is the last at which the books showed the old rent.
correct_rent(Door, Rent, Period, Moment) :-
    store_now(Moment),
    letting(door(Door)) # rent(Rent) @ Period.

%? timeline(vacant(Door), [2024, 2024], Period).
%= Door = '1A', Period = ['2024-05-01','2024-06-30']

%? letting(holder(tenant(noor)), rent_by_area(Rate)) @ '2023-06-01'.
%= Rate = 15.01

%? correct_rent('2B', 990, ['2024-01-01', '2024-01-31'], _Moment),
%?   rent_roll(Corrected) @ '2024-01-15',
%?   as_of(_Moment, rent_roll(Reported) @ '2024-01-15'),
%?   correct_rent('2B', 1100, ['2024-01-01', '2024-01-31'], _).
%= Corrected = 1710.5, Reported = 1820.5
