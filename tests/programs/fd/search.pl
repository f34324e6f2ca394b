% Constraints over lists, labeling and optimisation.

purchase([X, Y], Cost) :-
    fd_domain([X, Y], 0, 9),
    3*X + 5*Y #>= 22,
    Cost #= 4*X + 6*Y.

%? X in 1..3, labeling([down], [X]).
%= X = 3
%= X = 2
%= X = 1
%? X + Y #= 2, fd_labeling([X, Y]).
%= X = 0, Y = 2
%= X = 1, Y = 1
%= X = 2, Y = 0
%? X #> 0, label([X]).
%! instantiation_error
%? labeling([sideways], []).
%! domain_error(labeling_option,sideways)
%? label([a]).
%! type_error(integer,a)
%? X in 1..3, labeling([min((X - 2)*(X - 2)), max(X)], [X]).
%= X = 2
%= X = 3
%= X = 1
%? purchase(Vs, Cost), fd_minimize(fd_labeling(Vs), Cost).
%= Vs = [1,4], Cost = 28
%= Vs = [4,2], Cost = 28
%? purchase(Vs, Cost), fd_maximize(fd_labeling(Vs), Cost).
%= Vs = [9,9], Cost = 90
%? [X, Y] ins 1..2, Z in 1..3, all_distinct([X, Y, Z]).
%= Z = 3, X in 1..2, all_distinct([X,Y,3]), Y in 1..2
%? all_different([X, Y]), X = Y.
%= false
%? element(I, [10, 20, 30], V), V #> 15.
%= I in 2..3, element(I,[10,20,30],V), V in 20\/30
%? fd_relation([[1, 2], [2, 3]], [X, Y]), Y #> 2.
%= X = 2, Y = 3
%? length(Xs, 5), aggregate_all(count, (circuit(Xs), label(Xs)), N), Xs = [_|_].
%= Xs = [_A,_B,_C,_D,_E], N = 24
%? Xs = [A, B, C, D], global_cardinality(Xs, [0-A, 1-B, 2-C, 3-D]), label(Xs).
%= Xs = [1,2,1,0], A = 1, B = 2, C = 1, D = 0
%= Xs = [2,0,2,0], A = 2, B = 0, C = 2, D = 0
%? [A, B] ins 0..3, cumulative([task(A, 3, _, 1, a), task(B, 2, _, 1, b)]), label([A, B]).
%= A = 0, B = 3
%= A = 2, B = 0
%= A = 3, B = 0
%= A = 3, B = 1
%? disjoint2([r(0, 2, 0, 2), r(X, 1, 1, 1)]), X in 0..2.
%= X = 2
%? zcompare(Order, X, 5), X in 7..8, X = 7.
%= Order = (>), X = 7
%? zcompare(Order, X, 5), Order = (=).
%= Order = (=), X = 5
%? fd_only_one([P, Q]), P = 0.
%= P = 0, Q = 1
%? transpose([[1, 2], [3, 4]], Columns).
%= Columns = [[1,3],[2,4]]
