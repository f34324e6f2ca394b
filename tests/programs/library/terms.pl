% Terms searched and mapped, and values kept under names.

%? unifiable(f(X, Y), f(1, g(X)), L).
%= L = [Y=g(1),X=1]
%? unifiable(a, b, _).
%= false
%? term_hash(f(a), _H), term_hash(f(a), _H), term_hash(f(b), _G), _H \== _G, term_hash(f(_), V).
%= true
%? findall(_S, sub_term(_S, f(a, g(b))), L), occurrences_of_var(X, f(X, _, X), N).
%= L = [f(a,g(b)),a,g(b),b], N = 2
%? mapargs(succ, f(1, 2), A), mapsubterms([a, b]>>true, f(a, g(a, c)), B), comma_list((a, b, c), L).
%= A = f(2,3), B = f(b,g(b,c)), L = [a,b,c]
%? flag(k, Old, Old + 2), flag(k, New, New), gensym(v, A), gensym(v, B).
%= Old = 0, New = 2, A = v1, B = v2
%? recordz(q, 1), recorda(q, 0), recordz(q, 2, _R), erase(_R), findall(_X, recorded(q, _X), L).
%= L = [0,1]
%? recordz(s(1), a), recordz(s(2), b), forall(recorded(s(_), _, _R), erase(_R)), \+ recorded(s(_), _).
%= true
%? nb_setval(one, 1), nb_current(one, V), nb_delete(one), \+ nb_current(one, _).
%= V = 1
%? g_read(n, A), g_inc(n), g_inc(n, B), ( g_assignb(n, 9), fail ; g_deco(n, C) ), g_read(n, D).
%= A = 0, B = 2, C = 2, D = 1
%? numlist(1, 20, _L), random_permutation(_L, _P), msort(_P, _L), random_member(_X, _L), memberchk(_X, _L).
%= true
%? randseq(5, 5, _L), msort(_L, S), random(3, 4, X), random_select(Y, [a], R).
%= S = [1,2,3,4,5], X = 3, Y = a, R = []
