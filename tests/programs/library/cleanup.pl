% A cleanup runs once, as soon as its goal has no more to give.

note(Text) :- write(Text), nl.

ending(Goal) :- setup_call_catcher_cleanup(true, Goal, Ending, note(Ending)).

committed(X) :- ending(member(X, [1, 2])), !, note(after).

deep(0) :- !.
deep(N) :- M is N - 1, call_cleanup(deep(M), flag(cleaned, C, C + 1)).

%? setup_call_cleanup(note(setup), note(goal), note(cleanup)), note(after).
%> setup
%> goal
%> cleanup
%> after
%= true
%? ending(member(X, [1, 2])).
%= X = 1
%> exit
%= X = 2
%? ending(fail).
%> fail
%= false
%? ending((X = 1 ; fail)).
%= X = 1
%> fail
%? committed(X).
%> !
%> after
%= X = 1
%? \+ \+ ending(member(_, [1, 2])), ( ending(repeat) -> note(then) ; true ).
%> !
%> !
%> then
%= true
%? catch(ending(throw(oops)), oops, note(caught)).
%> exception(oops)
%> caught
%= true
%? ending(repeat), throw(later).
%> exception(later)
%! later
%? call_cleanup(throw(first), throw(second)).
%! first
%? call_cleanup(true, throw(second)).
%! second
%? once(call_cleanup(call_cleanup(repeat, note(inner)), note(outer))).
%> inner
%> outer
%= true
%? setup_call_cleanup(fail, true, note(never)).
%= false
%? call_cleanup(true, fail), call_cleanup(true, X = 1).
%= X = 1
%? call_cleanup(true, _).
%! instantiation_error
%? call_det(member(X, [1, 2]), Det).
%= X = 1, Det = false
%= X = 2, Det = true
%? deep(5000), flag(cleaned, N, N).
%= N = 5000
