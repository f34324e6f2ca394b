solve(true) :- !.
solve((A, B)) :- !, solve(A), solve(B).
solve(Goal) :- clause(Goal, Body), solve(Body).

flies(X) :- bird(X), small(X).
bird(wren).
bird(emu).
small(wren).

%? solve(flies(X)).
%= X = wren
% Only when compiled:
%? retract(bird(emu)).
%! permission_error(modify,static_procedure,bird/1)
% Only when compiled:
%? set_prolog_flag(iso, true), solve(bird(_)).
%! permission_error(access,private_procedure,bird/1)
