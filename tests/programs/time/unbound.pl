% An unbound time stands for one answer for each of its points.

:- time_domain(integer).

sick(ida) th [3, 5].
sick(ole) th [5, 6].
sick(ole) at 9.
signed_off at 4.
signed_off th [20, 30].
employed th [1, inf].
closed(3).
closed(4).

fee(ida, 7) th [3, 4].
fee(ole, 7) at 4.
charged(Fee) :- fee(_, Fee).

% Negations and conditions.

%? sick(ida) at D, \+ signed_off at D.
%= D = 3
%= D = 5
%? employed at D, \+ signed_off at D.
%= D in 1..3
%= D in 5..19
%= D in 31..inf
%? sick(ida) at D, ( signed_off at D -> Paid = yes ; Paid = no ).
%= D = 3, Paid = no
%= D = 4, Paid = yes
%= D = 5, Paid = no
%? sick(ida) at D, ( signed_off at D *-> Paid = yes ; Paid = no ).
%= D = 3, Paid = no
%= D = 4, Paid = yes
%= D = 5, Paid = no
%? \+ forall(sick(ida) at _D, signed_off at _D).
%= true
%? employed at D, D #< 7, \+ memberchk(D, [2, 3, 5]).
%= D = 1
%= D = 4
%= D = 6
%? sick(ida) at D, E #= D + 1, \+ signed_off at E.
%= D in 4..5, E#=D+1, E in 5..6

% Helpers get the points too, also those that have no annotation.

open_on(Day) :- \+ closed(Day).

kind(Day, shut) :- closed(Day), !.
kind(_, open).

%? sick(ida) at D, open_on(D).
%= D = 5
%? time_between(2, 4, D), kind(D, Kind).
%= D = 2, Kind = open
%= D = 3, Kind = shut
%= D = 4, Kind = shut
%? sick(ida) at D, D > 3, Next is D + 1.
%= D = 4, Next = 5
%= D = 5, Next = 6
%? D in 0..5, (employed, open_on(D)) at D.
%= D = 1
%= D = 2
%= D = 5

% A cut takes the first point.

first_sick(Who, Day) :- sick(Who) at Day, !.

%? first_sick(ole, D).
%= D = 5
%? once((sick(ida) at D, sick(ole) at E, E #> D + 2)).
%= D = 3, E = 6
%? limit(3, employed at D).
%= D = 1
%= D = 2
%= D = 3

% Counts and sums.

was_sick(Who) :- sick(Who) at _.

warned th [Day, Day + 2] :- sick(ida) at Day.

%? aggregate_all(count, sick(_) at _, N).
%= N = 6
%? aggregate_all(count, was_sick(ole), N).
%= N = 3
%? aggregate_all(count, once(was_sick(ole)), N).
%= N = 1
%? aggregate_all(sum(_F), charged(_F) at _, Sum).
%= Sum = 21
%? aggregate_all(sum(_D), sick(ida) at _D, Sum).
%= Sum = 12
%? aggregate_all(r(count, max(_D)), sick(ole) at _D, R).
%= R = r(3,9)
%? aggregate(count, _D^(sick(Who) at _D), N).
%= Who = ida, N = 3
%= Who = ole, N = 3
%? aggregate_all(count, _D, sick(_) at _D, N).
%= N = 5
%? aggregate_all(min(_D), sick(_) at _D, First).
%= First = 3
%? aggregate_all(count, warned, N) during P.
%= N = 0, P = [0,2]
%= N = 1, P = [3,3]
%= N = 2, P = [4,4]
%= N = 3, P = [5,5]
%= N = 2, P = [6,6]
%= N = 1, P = [7,7]
%= N = 0, P = [8,inf]
%? employed at D, aggregate_all(count, sick(_) at D, N), N > 0, D #> 4.
%= D = 5, N = 2
%= D = 6, N = 1
%= D = 9, N = 1
%? aggregate_all(count, employed at _, N).
%! domain_error(bounded_time,[1,inf])

% A list keeps the compact form, but a group is one for each point.

%? findall(_A-_Z, (sick(_) at _D, fd_min(_D, _A), fd_max(_D, _Z)), Runs).
%= Runs = [3-5,5-6,9-9]
%? bagof(_W, sick(_W) at D, Names), D > 3, D < 6.
%= D = 4, Names = [ida]
%= D = 5, Names = [ida,ole]

% The time stays unbound through a table and through another annotation.

:- table absent/2.
absent(Who, Day) :- sick(Who) at Day.

%? absent(ida, D), \+ signed_off at D.
%= D = 3
%= D = 5
%? aggregate_all(count, (employed, sick(ida) at _D) th [1, 9], N).
%= N = 3
%? aggregate_all(count, (employed, was_sick(_W), _W = ida) th [1, 9], N).
%= N = 1

% The event calculus needs no window.

off_work at T :-
    sick(_) at Day,
    Day #=< T,
    \+ signed_off in [Day, T].

%? off_work during P.
%= P = [3,3]
%= P = [5,19]

% A time may come through any goal, and a term that only holds one needs no points.

run(Goal) :- call(Goal).
through_goal(Day) :- run(sick(ida) at Day), \+ closed(Day).
through_lambda(Day) :- maplist([D]>>(sick(ida) at D), [Day]), \+ closed(Day).
sick_day(Day) --> { sick(ida) at Day }.
through_grammar(Day) :- phrase(sick_day(Day), []), \+ closed(Day).

size([], 0) :- !.
size([_|Rest], Size) :- size(Rest, Less), Size is Less + 1.
sized(Size) :- employed at Day, size([Day], Size).

%? through_goal(A), through_lambda(B), through_grammar(C).
%= A = 5, B = 5, C = 5
%? sized(N), employed at _D, r(_D) \== none.
%= N = 1
%? employed at D, D < 3.
%= D = 1
%= D = 2
%? aggregate_all(min(_D), employed at _D, First).
%= First = 1
%? aggregate_all(count, distinct(_W, sick(_W) at _), N).
%= N = 2

:- table away/1.
away(Day) :- sick(ida) at Day.
away(Day) :- sick(ole) at Day.

%? aggregate_all(count, away(_), N).
%= N = 5
%? \+ \+ away(_), aggregate_all(count, away(_), N).
%= N = 5

lately at T :- time_between(T - 2, T, Day), sick(ole) at Day.

%? lately during P.
%= P = [5,11]

% A time that a meta-call leaves unbound is followed into the library's tests too.

asked(Closure, Day) :- call(Closure, Day).
ill_on(Day) :- sick(ida) at Day.
never_ill_on_four :- forall(asked(ill_on, Day), Day \== 4).

%? never_ill_on_four.
%= false
