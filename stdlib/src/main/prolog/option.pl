% Lists of options, each Name(Value) or Name = Value. The first of a name counts.

:- module(option, [option/2, option/3, select_option/3, select_option/4, merge_options/3]).

%! option(?Option, +Options) is semidet.
option(Option, Options) :-
    select_option(Option, Options, _).

%! option(?Option, +Options, +Default) is semidet.
option(Option, Options, Default) :-
    select_option(Option, Options, _, Default).

%! select_option(?Option, +Options, -Others) is semidet.
select_option(Option, Options, Others) :-
    take(Option, Options, Found, Others),
    Option = Found.

%! select_option(?Option, +Options, -Others, +Default) is semidet.
select_option(Option, Options, Others, Default) :-
    (   take(Option, Options, Found, Rest)
    ->  Option = Found,
        Others = Rest
    ;   arg(1, Option, Default),
        Others = Options
    ).

take(Option, Options, Found, Others) :-
    '$must_be_list'(Options),
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    select(Written, Options, Rest),
    canonical(Written, Found),
    !,
    Others = Rest.

canonical(Written, Option) :-
    (   Written = (Name = Value)
    ->  Option =.. [Name, Value]
    ;   Option = Written
    ).

%! merge_options(+New, +Old, -Merged) is det.
%  Merged is sorted, and has the option from New where both have one.
merge_options(New, Old, Merged) :-
    append(New, Old, Written),
    maplist(canonical, Written, Options),
    map_list_to_pairs(name_of, Options, Pairs),
    sort(1, @<, Pairs, Unique),
    pairs_values(Unique, Merged).

name_of(Option, Name) :-
    functor(Option, Name, _).
