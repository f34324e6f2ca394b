% Sorting is stable, in the standard order of terms.

by_length(Order, A, B) :-
    atom_length(A, M),
    atom_length(B, N),
    compare(Order, M, N).

%? sort([b, f(x), 2, a, 1.0, b, 1], S), msort([b, a, b], M).
%= S = [1.0,1,2,a,b,f(x)], M = [a,b,b]
%? keysort([b-1, a-2, b-0, a-1], L).
%= L = [a-2,a-1,b-1,b-0]
%? sort(1, @>=, [f(1, a), f(2, b), f(1, c)], A), sort(1, @>, A, B).
%= A = [f(2,b),f(1,a),f(1,c)], B = [f(2,b),f(1,a)]
%? predsort(by_length, [ccc, b, dd, a, ee], L).
%= L = [b,dd,ccc]
%? sort([a|_], _).
%! instantiation_error
%? sort([a], [a|b]).
%! type_error(list,[a|b])
%? keysort([a], _).
%! type_error(pair,a)
%? sort(0, before, [a], _).
%! domain_error(order,before)
%? sort(2, @<, [f(1)], _).
%! existence_error(argument,2,f(1))
