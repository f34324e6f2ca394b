% Taking terms apart, and building them.

%? functor(trip(a, b), N, A), functor(1.5, M, B).
%= N = trip, A = 2, M = 1.5, B = 0
%? functor(T, trip, 2), T = trip(a, b).
%= T = trip(a,b)
%? functor(_, trip, _).
%! instantiation_error
%? functor(_, 1.5, 1).
%! type_error(atom,1.5)
%? functor(_, f(x), 1).
%! type_error(atomic,f(x))
%? functor(_, f, -1).
%! domain_error(not_less_than_zero,-1)
%? arg(2, trip(a, b), X), \+ arg(0, trip(a, b), _), \+ arg(3, trip(a, b), _).
%= X = b
%? arg(N, f(a, b, a), a).
%= N = 1
%= N = 3
%? arg(1, atom, _).
%! type_error(compound,atom)
%? trip(a, b) =.. L, T =.. [f, 1], N =.. [7].
%= L = [trip,a,b], T = f(1), N = 7
%? _ =.. [f|_].
%! instantiation_error
%? _ =.. [].
%! domain_error(non_empty_list,[])
%? _ =.. [3, 1].
%! type_error(atom,3)
%? compound_name_arguments(T, f, [1, 2]), compound_name_arity(T, N, A).
%= T = f(1,2), N = f, A = 2
%? compound_name_arity(f, _, _).
%! type_error(compound,f)
%? copy_term(f(_X, _Y, _X), f(1, 2, Z)), var(_X), var(_Y).
%= Z = 1
%? term_variables(f(X, g(Y, X)), [1, 2]).
%= X = 1, Y = 2
%? ground(f(a, [b])), \+ ground(f(a, [_])).
%= true
%? _T = f(_X, _, _X), numbervars(_T, 23, End), writeq(_T), nl.
%> f(X,Y,X)
%= End = 25
