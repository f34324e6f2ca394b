% Lambda expressions. Each call has its own copy of all but the free variables.

doubled(Xs, Ys) :- maplist([X, Y]>>(Y is 2 * X), Xs, Ys).

scaled(Factor, Xs, Ys) :- maplist([X, Y]>>(Y is Factor * X), Xs, Ys).

table_of(Xs, Rows) :- maplist([X, Row]>>maplist([Y, P]>>(P is X * Y), Xs, Row), Xs, Rows).

first(X) :- member(X, [1, 2]), call([]>>!).

%? doubled([1, 2], A), scaled(3, [1, 2], B), table_of([1, 2], C).
%= A = [2,4], B = [3,6], C = [[1,2],[2,4]]
%? maplist([X]>>(X = Y), [a, b]).
%= true
%? maplist(Y/[X]>>(X = Y), [a, a]).
%= Y = a
%? maplist({Y}/[X]>>(X = Y), [a, b]).
%= false
%? T = f(Z), maplist([X]>>(T = f(X)), [a, b]).
%= T = f(Z)
%? foldl([X, A, B]>>(B is A + X), [1, 2, 3], 0, S).
%= S = 6
%? maplist([K-_, K]>>true, [a-1, b-2], Ks).
%= Ks = [a,b]
%? call([X]>>atom_length(X), abc, N).
%= N = 3
%? _F = ([X, Y]>>(Y = X)), call(_F, a, A), call(_F, b, B).
%= A = a, B = b
%? call([a, b]>>true, a).
%! domain_error(lambda_parameters,[a,b]>>true)
%? first(X).
%= X = 1
%= X = 2
%? call([X]>>member(X, [1, 2]), Y).
%= Y = 1
%= Y = 2
%? maplist(\X^Y^(Y is X + 1), [1, 2], L).
%= L = [2,3]
%? _F = \X^succ(X), maplist(_F, [1, 2], L).
%= L = [2,3]
