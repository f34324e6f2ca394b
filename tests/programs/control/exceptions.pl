% catch/3 and throw/1, on the JVM stack and across captured frames.

risky(1).
risky(2) :- throw(two).
risky(3).

deep(0) :- throw(bottom).
deep(N) :- N > 0, M is N - 1, deep(M), true(M).

true(_).

%? catch(risky(X), two, X = caught).
%= X = 1
%= X = caught
%? catch(risky(_X), _, writeln(wrong)), throw(outside).
%! outside
%? catch(deep(5000), Ball, true).
%= Ball = bottom
%? catch(catch(deep(5000), other, writeln(wrong)), bottom, X = outer).
%= X = outer
%? catch((_X = 1, throw(got(_X))), got(Y), var(_X)).
%= Y = 1
%? catch(catch(throw(a), a, throw(b)), X, true).
%= X = b
%? catch((member(X, [1, 2, 3]), !), _, true) ; X = after.
%= X = 1
%= X = after
%? catch(_, error(E, _), true).
%= E = instantiation_error
%? throw(_).
%! instantiation_error
