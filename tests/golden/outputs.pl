% An argument that is passed as a new variable is filled in place.
wrap(X, one(X)).
wrap(X, two(X)).
show(X) :- wrap(X, Y), write(Y).
