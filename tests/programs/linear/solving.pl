:- use_module(library(clpq)).
:- use_module(library(clpr)).

loan(Debt, 0, _, _) :-
    {Debt = 0}.
loan(Debt, Years, Rate, Payment) :-
    Years > 0,
    Later is Years - 1,
    {Rest = Debt * (1 + Rate) - Payment},
    loan(Rest, Later, Rate, Payment).

%? {X + Y = 10, X - Y =:= 3}.
%= X = 13r2, Y = 7r2
%? {X = 0.1 + 0.2, Y = 1/3}.
%= X = 3r10, Y = 1r3
%? loan(210, 2, 0.1, P).
%= P = 121
%? loan(D, 2, 0.1, P).
%= {D=210r121*P}
%? {X > 1}, member(X, [1, 1.5, 2]).
%= X = 1.5
%= X = 2
%? ( {X > 5}, fail ; {X < 2} ).
%= {X<2}
%? {X > Y}, X = Y.
%= false
%? {X >= 1, Y =< 1}, X = Y.
%= X = 1, Y = 1

% Equations that only inequalities imply.
%? {X + Y >= 2, X =< 1, Y =< 1}.
%= X = 1, Y = 1
%? {X =< Y, Y =< Z, Z =< X}.
%= {X=Z,Y=Z}
%? {X =< Y, Y =< Z, Z < X}.
%= false
%? {X =\= Y, X =< Y, Y =< X}.
%= false
%? {X =\= 2, X >= 1, X =\= 0}.
%= {X>=1,X=\=2}

% Products wait.
%? {A = W * H}.
%= {A=W*H}
%? {A = W * H}, A = 6, W = 4.
%= A = 6, W = 4, H = 3r2
%? {A = (_X - _Y) * H, _X = _Y + 2, A = 8}.
%= A = 8, H = 4
%? {Q = 1 / X, M = max(X, 3)}, X = 4.
%= Q = 1r4, X = 4, M = 4

% Bounds and projection.
%? {_X > 1, _X + _Y =< 4, _Y >= 0}, inf(_X, I), sup(2 * _X + _Y, S).
%= I = 1, S = 8
%? {X >= 0}, sup(X, _).
%= false
%? {X >= 0, Y >= 0, X + 2 * Y =< 14, 3 * X - Y >= 0, X - Y =< 2}, maximize(3 * X + 4 * Y).
%= X = 6, Y = 4
%? {X > 0}, minimize(X).
%= false
%? {_X > 2}, entailed(_X > 1), \+ entailed(_X > 3), entailed((_X =\= 2, _X >= 2)).
%= true
%? {X < _M, _M =< Y, Y =< 5, X =< 9}.
%= {X<Y,Y=<5}
%? {_X + _Y = 10, _Y >= 1}, dump([_X, _Y], [x, y], L).
%= L = [x=10-y,y>=1]
%? findall(X, ( {X > 0, X < 3} ; {X > 5} ), [A, B]).
%= {A>0,A<3}, {B>5}
%? {X >= 1}, freeze(X, Y = X), {X =< 1}.
%= X = 1, Y = 1
%? {X =< inf}, \+ {X >= inf}.
%= true

%? {_}.
%! instantiation_error
%? {a}.
%! type_error(linear_constraint,a)
%? {_ = foo}.
%! type_error(evaluable,foo/0)
%? {X > 0}, X = a.
%! type_error(number,a)
%? {_ = 1 / 0}.
%! evaluation_error(zero_divisor)
%? inf(_ * _, _).
%! instantiation_error
