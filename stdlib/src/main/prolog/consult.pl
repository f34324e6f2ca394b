% Loading clauses while a program runs, and the goals that such files use.

:- module(consult, [otherwise/0, abolish/2, style_check/1, consult/1]).

:- meta_predicate(abolish(:, ?)).
:- meta_predicate(consult(:)).

%! otherwise is det.
otherwise.

%! abolish(:Name, +Arity) is det.
:- properties(abolish/2, [updates]).
abolish(Qualified, Arity) :-
    strip_module(Qualified, Module, Name),
    abolish(Module:Name/Arity).

%! style_check(+Style) is det.
%  The compiler's warnings cannot be turned off.
style_check(_).

%! consult(:File) is det.
%  Asserts the clauses of a file after any that are there, and runs its directives.
consult(Qualified) :-
    strip_module(Qualified, Module, Name),
    atom_concat(Name, '.pl', Extended),
    (   \+ exists_file(Name),
        exists_file(Extended)
    ->  File = Extended
    ;   File = Name
    ),
    setup_call_cleanup(open(File, read, Stream), load_terms(Stream, Module), close(Stream)).

load_terms(Stream, Module) :-
    read(Stream, Term),
    (   Term == end_of_file
    ->  true
    ;   expand_term(Module:Term, Expanded),
        flatten([Expanded], Terms),
        forall(member(Each, Terms), load_term(Each, Module)),
        load_terms(Stream, Module)
    ).

load_term(Term, Module) :-
    (   subsumes_term((:- _), Term)
    ->  arg(1, Term, Goal),
        directive(Goal, Module)
    ;   assertz(Module:Term)
    ).

directive(Goal, Module) :-
    (   subsumes_term(discontiguous(_), Goal)
    ->  true
    ;   call(Module:Goal)
    ->  true
    ;   format(user_error, 'warning: the directive ~q failed~n', [Goal])
    ).
