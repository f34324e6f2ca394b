% Terms compared, searched and mapped.

:- module(terms,
          [ variant/2, subsumes_chk/2, subsumes/2, unifiable/3, nonground/2, sub_term/2,
            sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3, mapargs/3, mapsubterms/3, same_functor/2,
            comma_list/2
          ]).

:- meta_predicate(mapargs(2, ?, ?)).
:- meta_predicate(mapsubterms(2, ?, ?)).

%! variant(@A, @B) is semidet.
variant(A, B) :-
    A =@= B.

%! subsumes_chk(@General, @Specific) is semidet.
subsumes_chk(General, Specific) :-
    subsumes_term(General, Specific).

%! subsumes(+General, @Specific) is semidet.
subsumes(General, Specific) :-
    subsumes_term(General, Specific),
    General = Specific.

%! unifiable(@A, @B, -Bindings) is semidet.
%  Bindings has a Variable = Value for each variable that unifying would bind, the last first.
unifiable(A, B, Bindings) :-
    term_variables(A-B, Variables),
    copy_term_nat(Variables-A-B, Values-Same-Same),
    pairs_keys_values(Pairs, Values, Variables),
    include(still_free, Pairs, Free),
    sort(1, @<, Free, Representatives),
    pairs_keys_values(Representatives, Originals, Originals),
    foldl(add_binding, Pairs, [], Bindings).

still_free(Value-_) :-
    var(Value).

add_binding(Value-Variable, Before, After) :-
    (   Value == Variable
    ->  After = Before
    ;   After = [Variable = Value|Before]
    ).

%! nonground(@Term, -Variable) is semidet.
nonground(Term, Variable) :-
    term_variables(Term, [Variable|_]).

%! sub_term(?Sub, +Term) is nondet.
sub_term(Term, Term).
sub_term(Sub, Term) :-
    compound(Term),
    arg(_, Term, Argument),
    sub_term(Sub, Argument).

identical_sub_term(Sub, Term) :-
    sub_term(Found, Term),
    Found == Sub.

%! sub_var(@Sub, @Term) is semidet.
%! contains_var(@Sub, @Term) is semidet.
%! free_of_var(@Sub, @Term) is semidet.
%! occurrences_of_var(@Sub, @Term, -Count) is det.
%  These look for a subterm that is identical to Sub.
sub_var(Sub, Term) :-
    once(identical_sub_term(Sub, Term)).
contains_var(Sub, Term) :-
    sub_var(Sub, Term).
free_of_var(Sub, Term) :-
    \+ sub_var(Sub, Term).
occurrences_of_var(Sub, Term, Count) :-
    aggregate_all(count, identical_sub_term(Sub, Term), Count).

%! contains_term(?Sub, ?Term) is semidet.
%! free_of_term(@Sub, @Term) is semidet.
%! occurrences_of_term(@Sub, @Term, -Count) is det.
%  These look for a subterm that unifies with Sub.
contains_term(Sub, Term) :-
    once(sub_term(Sub, Term)).
free_of_term(Sub, Term) :-
    \+ sub_term(Sub, Term).
occurrences_of_term(Sub, Term, Count) :-
    aggregate_all(count, sub_term(Sub, Term), Count).

%! same_functor(?A, ?B) is semidet.
same_functor(A, B) :-
    (   nonvar(A)
    ->  functor(A, Name, Arity),
        functor(B, Name, Arity)
    ;   functor(B, Name, Arity),
        functor(A, Name, Arity)
    ).

%! mapargs(:Goal, ?Term, ?Mapped) is nondet.
mapargs(Goal, Term, Mapped) :-
    same_functor(Term, Mapped),
    Term =.. [_|Arguments],
    Mapped =.. [_|Results],
    maplist(Goal, Arguments, Results).

%! mapsubterms(:Goal, +Term, -Mapped) is det.
%  Replaces the outermost subterms for which Goal succeeds.
mapsubterms(Goal, Term, Mapped) :-
    (   call(Goal, Term, Replaced)
    ->  Mapped = Replaced
    ;   compound(Term)
    ->  mapargs(mapsubterms(Goal), Term, Mapped)
    ;   Mapped = Term
    ).

%! comma_list(?Conjunction, ?Goals) is semidet.
comma_list(Conjunction, Goals) :-
    (   var(Conjunction),
        is_list(Goals)
    ->  Goals = [First|Rest],
        conjoin(Rest, First, Conjunction)
    ;   conjuncts(Conjunction, Goals, [])
    ).

conjoin([], Goal, Goal).
conjoin([Next|Rest], Goal, (Goal, Goals)) :-
    conjoin(Rest, Next, Goals).

conjuncts(Term, Goals, Tail) :-
    (   nonvar(Term),
        Term = (Left, Right)
    ->  conjuncts(Left, Goals, Middle),
        conjuncts(Right, Middle, Tail)
    ;   Goals = [Term|Tail]
    ).
