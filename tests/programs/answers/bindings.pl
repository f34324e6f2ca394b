% How answers show bindings, unbound variables, output and errors.

pair(_, _).

%? X = f(Y, _, _Z, _).
%= X = f(Y,_A,_Z,_B)
%? X = Y.
%= X = Y
%? X = _Hidden, _Other = 1.
%= true
%? X = g(_, _A).
%= X = g(_B,_A)
%? pair(X, Y).
%= true
%? X = (a :- b), Y = 'two words'.
%= X = (a:-b), Y = 'two words'
%? (X = 1 ; X = 2), write(X), nl.
%> 1
%= X = 1
%> 2
%= X = 2
%? X = 1 ; throw(late(_)).
%= X = 1
%! late(_A)
