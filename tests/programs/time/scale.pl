% Each of these takes minutes if a change costs a pass over the whole table.

:- time_domain(integer).
:- dynamic(shift/1).

% The shifts come in no order of time, and each lasts Length points.
fill(Count, Length) :-
    forall(between(1, Count, N),
           (   Start is N * 7919 mod Count * 3,
               End is Start + Length - 1,
               assertz(shift(N) th [Start, End])
           )).

starts at T :- shift(_), \+ shift(_) in [T - 1, T - 1].

%? fill(15000, 2), aggregate_all(count, (\+ shift(_)) during _, Gaps), aggregate_all(count, starts during _, Starts).
%= Gaps = 15000, Starts = 15000
%? fill(15000, 15000), aggregate_all(max(_N), aggregate_all(count, shift(_), _N) during _, Most).
%= Most = 5000
%? fill(100, 2), (\+ shift(_)) at 1000, retract(shift(1) th _), assertz(shift(late) th [57, 59]), asserta(shift(early) at 57), findall(_S, shift(_S) at 57, Shifts).
%= Shifts = [early,late]
