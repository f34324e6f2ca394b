% Goals applied to lists.

add(X, Y, Sum) :-
    Sum is X + Y.

add_product(X, Y, Before, After) :-
    After is Before + X * Y.

half(X, Half) :-
    X mod 2 =:= 0,
    Half is X // 2.

:- unit(scale(Factor)).
scaled(X, Y) :-
    Y is X * Factor.

%? maplist(add(1), [1, 2], A), maplist(add, A, A, B).
%= A = [2,3], B = [4,6]
%? maplist(member, L, [[a, b], [c]]).
%= L = [a,c]
%= L = [b,c]
%? foldl(add, [1, 2, 3], 0, S), foldl(add_product, [1, 2], [3, 4], 0, P).
%= S = 6, P = 11
%? include(atom, [a, 1], I), exclude(atom, [a, 1], E), partition(<(1), [1, 2], Y, N).
%= I = [a], E = [1], Y = [2], N = [1]
%? convlist(half, [1, 2, 4], L), map_list_to_pairs(atom_length, [ab], P).
%= L = [1,2], P = [2-ab]
%? scale(3) :> maplist(scaled, [1, 2], L).
%= L = [3,6]
