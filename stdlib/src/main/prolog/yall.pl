% Lambda expressions: Free/Parameters>>Body, and \X^Body. Each call works on a copy, in which only
% the variables of Free are shared. Those written as goals in a program are compiled instead.

:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9,
            (\)/1, (\)/2, (\)/3, (\)/4, (\)/5, (\)/6, (\)/7, (\)/8,
            (^)/3, (^)/4, (^)/5, (^)/6, (^)/7, (^)/8, (^)/9
          ]).

:- meta_predicate(>>(?, :)).
:- meta_predicate(>>(?, :, ?)).
:- meta_predicate(>>(?, :, ?, ?)).
:- meta_predicate(>>(?, :, ?, ?, ?)).
:- meta_predicate(>>(?, :, ?, ?, ?, ?)).
:- meta_predicate(>>(?, :, ?, ?, ?, ?, ?)).
:- meta_predicate(>>(?, :, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(>>(?, :, ?, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(/(?, :, ?)).
:- meta_predicate(/(?, :, ?, ?)).
:- meta_predicate(/(?, :, ?, ?, ?)).
:- meta_predicate(/(?, :, ?, ?, ?, ?)).
:- meta_predicate(/(?, :, ?, ?, ?, ?, ?)).
:- meta_predicate(/(?, :, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(/(?, :, ?, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(\(:)).
:- meta_predicate(\(:, ?)).
:- meta_predicate(\(:, ?, ?)).
:- meta_predicate(\(:, ?, ?, ?)).
:- meta_predicate(\(:, ?, ?, ?, ?)).
:- meta_predicate(\(:, ?, ?, ?, ?, ?)).
:- meta_predicate(\(:, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(\(:, ?, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(^(?, :, ?)).
:- meta_predicate(^(?, :, ?, ?)).
:- meta_predicate(^(?, :, ?, ?, ?)).
:- meta_predicate(^(?, :, ?, ?, ?, ?)).
:- meta_predicate(^(?, :, ?, ?, ?, ?, ?)).
:- meta_predicate(^(?, :, ?, ?, ?, ?, ?, ?)).
:- meta_predicate(^(?, :, ?, ?, ?, ?, ?, ?, ?)).

%! >>(+Parameters, :Body, ?Argument...) is nondet.
%  Arguments beyond the parameters are added to Body.
:- properties([(>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9], [untraced]).
>>(Parameters, Body) :-
    call_lambda(Parameters, Body, []).
>>(Parameters, Body, A) :-
    call_lambda(Parameters, Body, [A]).
>>(Parameters, Body, A, B) :-
    call_lambda(Parameters, Body, [A, B]).
>>(Parameters, Body, A, B, C) :-
    call_lambda(Parameters, Body, [A, B, C]).
>>(Parameters, Body, A, B, C, D) :-
    call_lambda(Parameters, Body, [A, B, C, D]).
>>(Parameters, Body, A, B, C, D, E) :-
    call_lambda(Parameters, Body, [A, B, C, D, E]).
>>(Parameters, Body, A, B, C, D, E, F) :-
    call_lambda(Parameters, Body, [A, B, C, D, E, F]).
>>(Parameters, Body, A, B, C, D, E, F, G) :-
    call_lambda(Parameters, Body, [A, B, C, D, E, F, G]).

call_lambda(Parameters, Body, Arguments) :-
    (   nonvar(Parameters),
        Parameters = Free/List
    ->  true
    ;   Free = [],
        List = Parameters
    ),
    '$must_be_list'(List),
    copy_term_nat(Free/List>>Body, Free/Fresh>>Goal),
    (   same_length(Fresh, Taken),
        append(Taken, Extra, Arguments)
    ->  Fresh = Taken,
        apply(Goal, Extra)
    ;   domain_error(lambda_parameters, Parameters>>Body)
    ).

%! /(+Free, :Body, ?Argument...) is nondet.
:- properties([(/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9], [untraced]).
/(Free, Body) :-
    call_lambda(Free/[], Body, []).
/(Free, Body, A) :-
    call_lambda(Free/[], Body, [A]).
/(Free, Body, A, B) :-
    call_lambda(Free/[], Body, [A, B]).
/(Free, Body, A, B, C) :-
    call_lambda(Free/[], Body, [A, B, C]).
/(Free, Body, A, B, C, D) :-
    call_lambda(Free/[], Body, [A, B, C, D]).
/(Free, Body, A, B, C, D, E) :-
    call_lambda(Free/[], Body, [A, B, C, D, E]).
/(Free, Body, A, B, C, D, E, F) :-
    call_lambda(Free/[], Body, [A, B, C, D, E, F]).
/(Free, Body, A, B, C, D, E, F, G) :-
    call_lambda(Free/[], Body, [A, B, C, D, E, F, G]).

%! \(:Body, ?Argument...) is nondet.
:- properties([(\)/1, (\)/2, (\)/3, (\)/4, (\)/5, (\)/6, (\)/7, (\)/8], [untraced]).
\(Body) :-
    call_lambda([], Body, []).
\(Body, A) :-
    call_lambda([], Body, [A]).
\(Body, A, B) :-
    call_lambda([], Body, [A, B]).
\(Body, A, B, C) :-
    call_lambda([], Body, [A, B, C]).
\(Body, A, B, C, D) :-
    call_lambda([], Body, [A, B, C, D]).
\(Body, A, B, C, D, E) :-
    call_lambda([], Body, [A, B, C, D, E]).
\(Body, A, B, C, D, E, F) :-
    call_lambda([], Body, [A, B, C, D, E, F]).
\(Body, A, B, C, D, E, F, G) :-
    call_lambda([], Body, [A, B, C, D, E, F, G]).

%! ^(?Parameter, :Body, ?Argument...) is nondet.
:- properties([(^)/3, (^)/4, (^)/5, (^)/6, (^)/7, (^)/8, (^)/9], [untraced]).
^(A, Body, A) :-
    call(Body).
^(A, Body, A, B) :-
    call(Body, B).
^(A, Body, A, B, C) :-
    call(Body, B, C).
^(A, Body, A, B, C, D) :-
    call(Body, B, C, D).
^(A, Body, A, B, C, D, E) :-
    call(Body, B, C, D, E).
^(A, Body, A, B, C, D, E, F) :-
    call(Body, B, C, D, E, F).
^(A, Body, A, B, C, D, E, F, G) :-
    call(Body, B, C, D, E, F, G).
