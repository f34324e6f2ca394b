% The list library.

%? length([a, b], N), length([a|T], 2), T = [b].
%= N = 2, T = [b]
%? length([a|_], N), N >= 3, !.
%= N = 3
%? length([a, b|_], 1).
%= false
%? length([a|b], _).
%! type_error(list,[a|b])
%? length(_, -1).
%! domain_error(not_less_than_zero,-1)
%? length(_L, _L).
%! resource_error(finite_memory)
%? is_list([a]), \+ is_list([a|_]), _L = [a|_L], \+ is_list(_L).
%= true
%? append(X, [Y|_], [1, 2]).
%= X = [], Y = 1
%= X = [1], Y = 2
%? append([[1], [], [2, 3]], L), reverse(L, R), reverse(B, L), last(L, X).
%= L = [1,2,3], R = [3,2,1], B = [3,2,1], X = 3
%? memberchk(b-X, [a-1, b-2, b-3]).
%= X = 2
%? nth0(1, [a, b], X), nth1(1, [a, b], Y), \+ nth1(0, [a], _).
%= X = b, Y = a
%? nth1(I, [a, b, a], a).
%= I = 1
%= I = 3
%? nth0(1, L, x, [a, b]), nth1(I, L, b, R).
%= L = [a,x,b], I = 3, R = [a,x]
%? nth0(first, [a], _).
%! type_error(integer,first)
%? select(X, [a, b], R).
%= X = a, R = [b]
%= X = b, R = [a]
%? selectchk(a, [b, a, a], R), select(b, R, c, S).
%= R = [b,a], S = [c,a]
%? findall(_P, permutation([1, 2, 3], _P), L).
%= L = [[1,2,3],[1,3,2],[2,1,3],[2,3,1],[3,1,2],[3,2,1]]
%? aggregate_all(count, permutation(_, [a, b, c]), N).
%= N = 6
%? flatten([a, [[], [b, X]], c], L), X = [x].
%= X = [x], L = [a,b,[x],c]
%? delete([f(1), g, f(2)], f(_), L), list_to_set([b, a, b, 1, 1.0], S).
%= L = [g], S = [b,a,1,1.0]
%? subtract([a, b], [b], D), intersection([a, b], [b, c], I), union([a, b], [b, c], U).
%= D = [a], I = [b], U = [a,b,c]
%? subset([b], [a, b]), is_set([a, b]), \+ is_set([a, a]), prefix([a], [a, b]), nextto(a, X, [a, b]).
%= X = b
%? numlist(1, 4, L), sum_list(L, S), max_list(L, Max), min_list(L, Min).
%= L = [1,2,3,4], S = 10, Max = 4, Min = 1
%? max_member(Max, [1, f(x), a]), min_member(Min, [b, 2, a]).
%= Max = f(x), Min = 2
%? pairs_keys_values(P, [a, a, b], [3, 2, 1]), group_pairs_by_key(P, G), transpose_pairs(P, T).
%= P = [a-3,a-2,b-1], G = [a-[3,2],b-[1]], T = [1-b,2-a,3-a]
