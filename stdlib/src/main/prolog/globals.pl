% Counters, and GNU Prolog's names for global variables.

:- module(globals,
          [ flag/3, gensym/2, reset_gensym/1, g_assign/2, g_assignb/2, g_link/2, g_read/2,
            g_inc/1, g_inc/2, g_inc/3, g_inco/2, g_dec/1, g_dec/2, g_dec/3, g_deco/2
          ]).

%! flag(+Key, -Old, +New) is semidet.
%  New is an atom or an expression. A flag starts as 0.
flag(Key, Old, New) :-
    get_flag(Key, Old),
    (   atom(New)
    ->  Value = New
    ;   Value is New
    ),
    set_flag(Key, Value).

%! gensym(+Base, -Atom) is det.
gensym(Base, Atom) :-
    gensym_flag(Base, Key),
    flag(Key, Last, Last + 1),
    Number is Last + 1,
    atomic_list_concat([Base, Number], Atom).

%! reset_gensym(+Base) is det.
reset_gensym(Base) :-
    gensym_flag(Base, Key),
    set_flag(Key, 0).

gensym_flag(Base, Key) :-
    atomic_list_concat(['$gensym ', Base], Key).

%! g_assign(+Name, +Value) is det.
g_assign(Name, Value) :-
    nb_setval(Name, Value).

%! g_assignb(+Name, +Value) is det.
g_assignb(Name, Value) :-
    copy_term(Value, Copy),
    b_setval(Name, Copy).

%! g_link(+Name, +Value) is det.
g_link(Name, Value) :-
    b_setval(Name, Value).

%! g_read(+Name, ?Value) is semidet.
%  A variable starts as 0.
g_read(Name, Value) :-
    must_be(atom, Name),
    (   nb_current(Name, Held)
    ->  Value = Held
    ;   Value = 0
    ).

%! g_inc(+Name, ?Old, ?New) is semidet.
%  g_inc/2 gives the new value, and g_inco/2 the old one.
g_inc(Name) :-
    add(Name, 1, _, _).
g_inc(Name, New) :-
    add(Name, 1, _, New).
g_inc(Name, Old, New) :-
    add(Name, 1, Old, New).
g_inco(Name, Old) :-
    add(Name, 1, Old, _).

%! g_dec(+Name, ?Old, ?New) is semidet.
g_dec(Name) :-
    add(Name, -1, _, _).
g_dec(Name, New) :-
    add(Name, -1, _, New).
g_dec(Name, Old, New) :-
    add(Name, -1, Old, New).
g_deco(Name, Old) :-
    add(Name, -1, Old, _).

add(Name, Step, Old, New) :-
    g_read(Name, Before),
    '$must_be_integer'(Before),
    After is Before + Step,
    nb_setval(Name, After),
    Old-New = Before-After.
