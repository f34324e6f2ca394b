% listing/1 shows dynamic clauses as they were given.

:- dynamic(fare/1).

fare(2) th [2000, 2009].
fare(X) :- base(Y), ( Y > 1 -> X = Y ; X = 1 ).

base(3).

%? listing(fare).
%> :- dynamic fare/1.
%>
%> fare(2) th [2000, 2009].
%> fare(A) :-
%>     base(B),
%>     (   B>1
%>     ->  A=B
%>     ;   A=1
%>     ).
%>
%= true
%? assertz(p(1)), assertz(p(2)), listing(p(2)).
%> :- dynamic p/1.
%>
%> p(2).
%>
%= true
% Only when compiled:
%? listing(base/1).
%> % base/1 is compiled; declare it dynamic to list it.
%>
%= true
