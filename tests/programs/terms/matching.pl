% The occurs check, subsumption, variants and cycles.

%? unify_with_occurs_check(f(X, b), f(a, Y)).
%= X = a, Y = b
%? unify_with_occurs_check(f(_X, _Y), f(_Y, g(_X))).
%= false
%? subsumes_term(f(_X, _Y), f(_Z, _Z)), _X \== _Y.
%= true
%? subsumes_term(f(_Z, _Z), f(_, _)).
%= false
%? subsumes_term(_X, f(_X)).
%= false
%? f(_X, _Y) =@= f(_Y, _X), f(_X, _X) \=@= f(_X, _Y), f(_X, _Y) \=@= f(_X, _X), 1 \=@= 1.0.
%= true
%? _S = g(1), acyclic_term(f(_S, _S)).
%= true
%? _X = f(a, [_X]), cyclic_term(_X).
%= true
