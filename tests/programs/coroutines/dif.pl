distinct([]).
distinct([X|Xs]) :-
    maplist(dif(X), Xs),
    distinct(Xs).

small(1).
small(2).

%? dif(a, b), \+ dif(f(X), f(X)).
%= true
%? dif(X, a).
%= dif(X,a)
%? dif(X, a), member(X, [a, b]).
%= X = b
%? dif(X, Y), X = Z, Y = Z.
%= false
%? dif(f(X, Y), f(a, b)), X = a.
%= X = a, dif(Y,b)
%? dif(f(X, Y), f(a, b)), Y = c.
%= Y = c
%? dif(X, f(Y)), X = f(Z), Y = 1, Z = 1.
%= false
%? dif(X, 1), X = 1.0.
%= X = 1.0
%? dif(X, a), ( X = a -> R = same ; R = other ).
%= R = other, dif(X,a)
%? ( dif(X, a), fail ; X = a ).
%= X = a
%? L = [_, _], distinct(L), maplist(small, L).
%= L = [1,2]
%= L = [2,1]
%? ?=(a, b), ?=(X, X), \+ ?=(X, a).
%= true

% Copies keep constraints, unless asked not to.
%? dif(X, a), copy_term(X, Y), X = b.
%= X = b, dif(Y,a)
%? dif(X, a), copy_term_nat(X, Y), X = b.
%= X = b
%? dif(X, a), copy_term(X, Y, Goals), X = b.
%= X = b, Goals = [dif(Y,a)]
%? findall(X, ( member(K, [a, b]), dif(X, K) ), [A, B]).
%= dif(A,a), dif(B,b)
%? findall(X - Y, ( [X, Y] ins 1..3, X #< Y ), [A - B]), A = 2.
%= A = 2, B = 3
%? X in 1..2, dif(X, 1), freeze(X, Y = X), label([X]).
%= X = 2, Y = 2
%? bagof(X, dif(X, a), [a]).
%= false
%? dif(_X, _Y), attvar(_X), \+ attvar(_), term_attvars(f(_X), _Vs), _Vs == [_X, _Y].
%= true
