:- entry(arrival(-day:integer)).

arrival(Day) :-
    between(0, 3, Day),
    possible(post, arrived at Day).

:- chronolog(post).

first sent.
next arrived ; next next arrived :- sent.
