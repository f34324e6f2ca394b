% Named values, with and without backtracking.

%? nb_setval(n, 1), ( nb_setval(n, 2), fail ; nb_getval(n, X) ).
%= X = 2
%? b_setval(n, 1), ( b_setval(n, 2), b_setval(n, 3), fail ; b_getval(n, X) ).
%= X = 1
%? b_setval(n, 0), member(_X, [1, 2]), b_getval(n, Before), b_setval(n, _X).
%= Before = 0
%= Before = 0
%? nb_setval(t, f(_)), nb_getval(t, f(1)), nb_getval(t, f(2)).
%= true
%? b_setval(t, f(X)), b_getval(t, f(1)).
%= X = 1
%? ( b_setval(n, 1), fail ; b_getval(n, _) ).
%! existence_error(variable,n)
