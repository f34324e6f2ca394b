:- time_domain(tuple((Year, Week),
                     ( Year in 2019..2030,
                       Week in 1..53,
                       Week #= 53 #==> Year in 2020 \/ 2026
                     ))).
:- dynamic(note/1).

note(undated).

sale th [(2020, 51), (2020, 53)].
sale th [(2021, 1), (2021, 2)].
sale th [2024, 2024].

shop th [0, inf].

ordered at (2020, 52).

delivered at T + 3 :-
    ordered at T.

stocktaking at (_, 26).

warranty th [T, T + 10] :-
    delivered at T.

%? sale during P.
%= P = [(2020,51),(2021,2)]
%= P = [(2024,1),(2024,52)]
%? shop during P.
%= P = [(2019,1),(2030,52)]
%? (\+ sale) during P.
%= P = [(2019,1),(2020,50)]
%= P = [(2021,3),(2023,52)]
%= P = [(2025,1),(2030,52)]
%? sale at 2024, \+ sale at 2020, sale in [2020, 2020], shop th [2019, inf].
%= true
%? now(A) at (2020, 52) + 2, now(B) at (2022, 1) - 1, now(C) at 0.
%= A = (2021,1), B = (2021,52), C = (2019,1)
%? shop at (2030, 52) + 1 ; shop at (2019, 1) - 1.
%= false
%? delivered at T.
%= T = (2021,2)
%? delivered at (2021, 2), warranty during P.
%= P = [(2021,2),(2021,12)]
%? timeline(stocktaking, [2020, 2021], P).
%= P = [(2020,26),(2020,26)]
%= P = [(2021,26),(2021,26)]
%? sale at T.
%= time_between((2020,51),(2021,2),T)
%= time_between((2024,1),(2024,52),T)
%? sale at T, warranty at T.
%= T = (2021,2)
%? sale at (Y, W), Y = 2021, member(W, [2, 3]).
%= Y = 2021, W = 2
%? sale at (2021, W), W in 0..9, label([W]).
%= W = 1
%= W = 2
%? findall(T, sale at T, [A, B]), A = (2021, 1).
%= A = (2021,1), time_between((2024,1),(2024,52),B)
%? findall(T, (sale, now(T)) in [2021, 2021], L).
%= L = [(2021,1),(2021,2)]
%? time_rank((2020, 1), R), time_rank(T, 104).
%= R = 52, T = (2020,53)
%? T = (2021, 53), sale at T.
%! domain_error(time,(2021,53))

% Now has to be given only where it matters.
%? note(X), member(Y, [1]).
%= X = undated, Y = 1
%? sale.
%! existence_error(time,now)
%? delivered.
%! existence_error(time,now)
%? now(T).
%! existence_error(time,now)

% An asserted rule that asks nothing of the time needs no now.
%? assertz((undated_rule(_X) :- _X = 1)), undated_rule(Y).
%= Y = 1
