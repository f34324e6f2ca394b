% Term and goal expansion, for the compiler and for running programs. The hooks of a module come
% first, and the global ones get what those give.

:- module(expansion, [expand_term/2, expand_goal/2, '$expand_source'/2]).

%! expand_term(:Term, -Expanded) is det.
%  Applies term_expansion/2, translates grammar rules, and applies goal_expansion/2.
:- properties(expand_term/2, [module_first]).
expand_term(Qualified, Expanded) :-
    strip_module(Qualified, Module, Term),
    hooked_term(Module, Term, Hooked),
    (   is_list(Hooked)
    ->  maplist(translated(Module), Hooked, Result)
    ;   translated(Module, Hooked, Result)
    ),
    Expanded = Result.

%! expand_goal(:Goal, -Expanded) is det.
:- properties(expand_goal/2, [module_first]).
expand_goal(Qualified, Expanded) :-
    strip_module(Qualified, Module, Goal),
    goal(Goal, Module, [], Result),
    Expanded = Result.

%! '$expand_source'(:Term, -Terms) is semidet.
%  Fails if no hook changes the term, so that the compiler keeps the places of its parts.
'$expand_source'(Module:Term, Terms) :-
    copy_term(Term, Original),
    hooked_term(Module, Term, Hooked),
    as_list(Hooked, Each),
    maplist(source_term(Module), Each, Terms),
    \+ ( Terms = [Only],
         Only =@= Original
       ).

source_term(Module, Term, Expanded) :-
    grammar(Term, Clause),
    copy_term(Clause, Original),
    clause_goals(Clause, Module, Result),
    (   Result =@= Original
    ->  Expanded = Term
    ;   Expanded = Result
    ).

translated(Module, Term, Expanded) :-
    grammar(Term, Clause),
    clause_goals(Clause, Module, Expanded).

grammar(Term, Clause) :-
    (   nonvar(Term),
        Term = (_ --> _)
    ->  dcg_translate_rule(Term, Clause)
    ;   Clause = Term
    ).

as_list(Term, Terms) :-
    (   is_list(Term)
    ->  Terms = Term
    ;   Terms = [Term]
    ).

hooked_term(Module, Term, Hooked) :-
    term_hook(Module, Term, Own),
    (   Module == user
    ->  Hooked = Own
    ;   is_list(Own)
    ->  maplist(term_hook(user), Own, Results),
        maplist(as_list, Results, Lists),
        append(Lists, Hooked)
    ;   term_hook(user, Own, Hooked)
    ).

term_hook(Module, Term, Hooked) :-
    (   nonvar(Term),
        '$has_hook'(Module, term_expansion),
        Module:term_expansion(Term, Result)
    ->  Hooked = Result
    ;   Hooked = Term
    ).

clause_goals(Term, _, Term) :-
    var(Term),
    !.
clause_goals((Head :- Body), Module, (Head :- Expanded)) :-
    !,
    goal(Body, Module, [], Expanded).
clause_goals((Head => Body), Module, (Head => Expanded)) :-
    !,
    goal(Body, Module, [], Expanded).
clause_goals((:- Goal), Module, (:- Expanded)) :-
    !,
    goal(Goal, Module, [], Expanded).
clause_goals(Term, _, Term).

% A goal is expanded until nothing changes, but never inside its own expansion.
goal(Goal, _, _, Goal) :-
    \+ callable(Goal),
    !.
goal(Goal, Module, Done, Expanded) :-
    member(Owner, [Module, user]),
    '$has_hook'(Owner, goal_expansion),
    \+ ( member(Earlier, Done),
         Earlier == Goal
       ),
    Owner:goal_expansion(Goal, Next),
    Next \== Goal,
    !,
    goal(Next, Module, [Goal|Done], Expanded).
goal(Module:Goal, _, Done, Module:Expanded) :-
    atom(Module),
    !,
    goal(Goal, Module, Done, Expanded).
goal(Goal, Module, Done, Expanded) :-
    modes(Goal, Module, Modes),
    Modes \== [],
    !,
    Goal =.. [Name|Arguments],
    maplist(argument(Module, Done), Modes, Arguments, Results),
    Expanded =.. [Name|Results].
goal(Goal, _, _, Goal).

modes((_, _), _, ['0', '0']) :- !.
modes((_ ; _), _, ['0', '0']) :- !.
modes((_ -> _), _, ['0', '0']) :- !.
modes((_ *-> _), _, ['0', '0']) :- !.
modes((_ :> _), _, [?, '0']) :- !.
modes((_ :< _), _, [?, '0']) :- !.
modes((_ :: _), _, [?, '0']) :- !.
modes((:^ _), _, ['0']) :- !.
modes((:# _), _, ['0']) :- !.
modes(Goal, Module, Modes) :-
    '$meta_modes'(Module, Goal, Modes).

argument(Module, Done, Mode, Argument, Result) :-
    (   memberchk(Mode, ['0', ^])
    ->  goal(Argument, Module, Done, Result)
    ;   Result = Argument
    ).
