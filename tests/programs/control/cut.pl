% Cut, conditions and negation.

size(small).
size(medium).
size(large).

first(X) :- size(X), !.
first(none).

in_branch(X) :- ( size(X), X \== small, ! ; X = other ).
in_branch(last).

in_condition(X) :- ( size(X), !, X == large -> true ; X = kept ).
in_condition(last).

in_call(X) :- call((size(X), !)).
in_call(last).

after_output(yes) :- !.
after_output(no).

either(X, Y) :- ( X = 1 ; X = 2, Z = two ), Y = f(Z).

%? first(X).
%= X = small
%? first(none).
%= true
%? in_branch(X).
%= X = medium
%? in_condition(X).
%= X = kept
%= X = last
%? in_call(X).
%= X = small
%= X = last
%? after_output(no).
%= true
%? either(2, Y).
%= Y = f(two)
%? either(1, f(a)).
%= true
%? ( size(X) *-> Y = some ; Y = none ).
%= X = small, Y = some
%= X = medium, Y = some
%= X = large, Y = some
%? ( size(huge) *-> Y = some ; Y = none ).
%= Y = none
%? ( size(_X) *-> fail ; true ).
%= false
%? \+ ( size(_X), !, _X == large ).
%= true
%? _G = !, size(X), _G.
%= X = small
%= X = medium
%= X = large
%? _G = !, call((size(X), _G)).
%= X = small
%? forall(size(_S), atom(_S)), ignore(fail), once(size(X)).
%= X = small
%? _G = (fail, 1), call(_G).
%! type_error(callable,(fail,1))
%? call(',', size(X), !).
%= X = small
