% Searches that no bound ends: an answer is proved, or the question is an error.

:- chronolog(count).
first tick(0).
next tick(M) :- tick(N), M is N + 1.
due(N) :- tick(N).
due(N) :- next due(N).
first seen(N) :- tick(N).

:- chronolog(shifts).
on_duty ; next on_duty.
idle ; on_duty.
first spare ; first on_duty.
first on_duty.

:- chronolog(flips).
first toss.
next toss :- toss.
up ; down :- toss.
first lucky :- up.

%? certain(count, due(100) at 0).
%= true
%? certain(count, seen(30) at 0).
%= true
%? certain(count, seen(-1) at 0).
%! resource_error(chronolog_search)
%? catch(certain(count, seen(-1) at 0), _, true), \+ certain(count, tick(5) at 4).
%= true
%? certain(shifts, (on_duty at 5 ; on_duty at 6)).
%= true
%? certain(shifts, (on_duty at 5 ; on_duty at 7)).
%= false
%? possible(shifts, (on_duty at 5, on_duty at 7)).
%= true
%? possible(shifts, (idle at 5, on_duty at 5)).
%= false
%? possible(shifts, spare at 0).
%= false
%? possible(flips, lucky at 0).
%= true
