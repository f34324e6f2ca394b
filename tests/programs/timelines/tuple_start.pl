% A window that starts before the first tuple is cut there, also if it does so at every point asked.

:- time_domain(tuple((Term, Week), (Term in 1..3, Week in 1..4))).

enrolled.
lately_enrolled at T :- enrolled in [T - 3, T].

%? timeline(lately_enrolled, [(1, 1), (1, 2)], P).
%= P = [(1,1),(1,2)]
