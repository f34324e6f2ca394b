% Calls of a tabled predicate go through its tables.
:- table reach/1.
reach(a).
reach(b) :- reach(a).
