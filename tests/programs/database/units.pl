% Updates go to the topmost unit that defines the predicate, or else are global.

:- dynamic(note/1).
note(global).

colour(none).

:- unit(till(Owner)).
:- dynamic(note/1).
:- dynamic(sale/1).
:- dynamic(keeper/1).
keeper(Owner).
colour(green).
size(small).

:- unit(guest).
colour(red).

%? till(ann) :> guest :> assertz(sale(1)), till(bob) :> sale(X).
%= X = 1
%? till(ann) :> assertz(note(local)), findall(_N, note(_N), G), till(ann) :> note(U).
%= G = [global], U = local
%? guest :> retract(note(X)).
%= X = global
%? assertz(sale(2)), sale(X), \+ till(ann) :> sale(_).
%= X = 2
%? till(ann) :> keeper(X).
%= X = ann
%? till(ann) :> retract(keeper(X)), \+ till(bob) :> keeper(_).
%= X = ann
%? assertz((paint(_C) :- colour(_C))), guest :> paint(A), till(ann) :> paint(B), paint(C).
%= A = red, B = green, C = none
% Only when compiled:
%? till(ann) :> assertz(size(large)).
%! permission_error(modify,static_procedure,size/1)
%? assertz(size(large)), size(X).
%= X = large
% Only when compiled:
%? assertz(colour(blue)).
%! permission_error(modify,static_procedure,colour/1)
%? till(ann) :> current_predicate(sale/N), \+ current_predicate(sale/_).
%= N = 1
