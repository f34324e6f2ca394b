% Cyclic terms, and terms that are small only because they share, give an answer or a clear error.

:- dynamic(kept/1).

tower(0, Leaf, Leaf) :- !.
tower(N, Leaf, f(T, T)) :- M is N - 1, tower(M, Leaf, T).

%? _X = f(_X, _X), _Y = f(f(_Y, _Y), _Y), _X = _Y, _X == _Y, _X =@= _Y.
%= true
%? _X = [a|_X], _Y = [a, a, b|_Y], _X \= _Y, compare(Order, _X, _Y).
%= Order = (<)
%? _X = f(_X), _Y = f(f(_Y)), sort([_X, a, _Y], _Sorted), length(_Sorted, N).
%= N = 2
%? X = f(X), print(X), nl.
%> f(...)
%= X = f(...)
%? _X = f(_X, V), copy_term(_X, _Y), _Y = f(_Z, _W), _Z == _Y, _W \== V, var(_W).
%= true
%? _X = [a|_X], findall(_X, true, [_Y]), _X == _Y.
%= true
%? _X = f(_X), catch(throw(_X), _Ball, true), _Ball == _X.
%= true
%? _X = f(_X, A, _X, B), term_variables(_X, Vs), \+ ground(_X).
%= Vs = [A,B]
%? _X = f(_X), ground(_X).
%= true
%? _X = f(_X), atom_length(_X, _).
%! type_error(atom,f(...))
%? _X = [a|_X], length(_X, _).
%! type_error(list,[a|...])
%? _X = [a|_X], msort(_X, _).
%! type_error(list,[a|...])
%? _X = f(_X), assertz(kept(_X)).
%! representation_error(acyclic_term)
%? _X = _X + 1, _ is _X.
%! representation_error(acyclic_term)
%? assertz(kept(f(a))), _X = f(_X), kept(_X).
%= false

%? tower(60, X, _S), tower(60, a, _T), _S \== _T, _S = _T, _S == _T, ground(_S).
%= X = a
%? tower(60, X, _S), copy_term(_S, _T), _S =@= _T, _S \== _T, term_variables(_S, Vs).
%= Vs = [X]
%? tower(60, _, _S), assertz(kept(_S)), kept(_T), _S =@= _T.
%= true
%? tower(60, a, _S), findall(_S, true, [_T]), setof(_S-1, true, _), _S == _T.
%= true
