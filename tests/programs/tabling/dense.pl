% Tables on a dense timeline, where periods have open ends.

:- time_domain(dense).
:- table cost(_, min).

fare(a, b, 9) th [0, 10].
fare(a, b, 4) th [2.5, 5].
fare(b, a, 1).

cost(a, 0).
cost(Y, C) :- cost(X, A), fare(X, Y, B), C is A + B.

%? cost(b, C) during P.
%= C = 9, P = [0,open(2.5)]
%= C = 4, P = [2.5,5]
%= C = 9, P = [open(5),10]
