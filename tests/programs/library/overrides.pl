% What a program asserts is its own, even under a name that the library has.

remember(X) :- assertz(flag(X, up, red)).

colour(X, Colour) :- flag(X, _, Colour).

load(Clauses) :- maplist(assertz, Clauses).

defaults([last(race, ann), last(queue, bob)]).

who(Event, Who) :- last(Event, Who).

total(Sum) :- sum_list([1, 2], Sum).

%? colour(_, _).
%= false
%? remember(a), colour(X, Colour), gensym(g, G).
%= X = a, Colour = red, G = g1
%? who([1, 2], X).
%= X = 2
%? defaults(_Facts), load(_Facts), who(queue, X).
%= X = bob
%? atom_to_term('sumlist(a, b)', _Fact, _), \+ retract(_Fact), assertz(_Fact),
%? atom_concat(sum, list, _Name), call(_Name, X, Y).
%= X = a, Y = b
% Only when compiled:
%? atom_to_term('sum_list(a, b)', _Fact, _), assertz(_Fact).
%! permission_error(modify,static_procedure,sum_list/2)
%? _Fact = atom_length(a, b), assertz(_Fact).
%! permission_error(modify,static_procedure,atom_length/2)
