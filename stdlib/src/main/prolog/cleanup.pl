% Goals that are sure to run once another has finished.

:- module(cleanup, [setup_call_cleanup/3, setup_call_catcher_cleanup/4, call_cleanup/2]).

:- meta_predicate(setup_call_cleanup(0, 0, 0)).
:- meta_predicate(setup_call_catcher_cleanup(0, 0, ?, 0)).
:- meta_predicate(call_cleanup(0, 0)).

%! setup_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    setup_call_catcher_cleanup(Setup, Goal, _, Cleanup).

%! call_cleanup(:Goal, :Cleanup) is nondet.
call_cleanup(Goal, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, _, Cleanup).

%! setup_call_catcher_cleanup(:Setup, :Goal, ?Ending, :Cleanup) is nondet.
%  Cleanup runs if Ending unifies with exit, fail, ! or exception(Ball).
setup_call_catcher_cleanup(Setup, Goal, Ending, Cleanup) :-
    '$pointwise'(guarded(Setup, Goal, Ending, Cleanup)).

guarded(Setup, Goal, Ending, Cleanup) :-
    once(Setup),
    '$call_cleanup'(Goal, Ending, Cleanup).
