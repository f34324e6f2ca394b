:- time_domain(date).

rate(1) th ['2023-01-01', '2023-02-29'].
rate(2) th ['03/04/2020', inf].
rate(3) th [2021-06-01, 2021-05-31].
rate(4) th 2020.
rate(5) th [2020, 2021, 2022].
rate(6) at [2020, 2021].
rate(7) at 9:30.

% A year stands for all its days, and a computed period that is empty only fails.
rate(8) th ['2020-06-01', 2020].
rate(9) th ['2020-06-01' + 30, '2020-06-02'].

ask(R) :- rate(R) at tomorrow.
ask(R) :- [] th [2022, 2021] :< rate(R).
ask(R) :- member(N, [1, 2]), rate(R) at '2020-13-01' + N.
ask(R) :- findall(X, rate(X) in [0, '31 Apr 2020'], R).
ask(R) :- assertz(rate(R) th [2020]).
