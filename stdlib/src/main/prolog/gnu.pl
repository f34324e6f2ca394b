% Small predicates of GNU Prolog that others do not have under these names.

:- module(gnu,
          [ for/3, number_atom/2, lower_upper/2, new_atom/2, cpu_time/1, user_time/1, real_time/1,
            call_det/2
          ]).

:- meta_predicate(call_det(0, ?)).

%! for(?Integer, +Low, +High) is nondet.
for(Integer, Low, High) :-
    between(Low, High, Integer).

%! number_atom(?Number, ?Atom) is semidet.
number_atom(Number, Atom) :-
    (   var(Atom)
    ->  atom_number(Atom, Number)
    ;   atom_codes(Atom, Codes),
        number_codes(Number, Codes)
    ).

%! lower_upper(?Lower, ?Upper) is semidet.
lower_upper(Lower, Upper) :-
    (   nonvar(Lower)
    ->  char_code(Lower, _),
        upcase_atom(Lower, Upper)
    ;   char_code(Upper, _),
        downcase_atom(Upper, Lower)
    ).

%! new_atom(+Prefix, -Atom) is det.
new_atom(Prefix, Atom) :-
    gensym(Prefix, Atom).

%! cpu_time(-Milliseconds) is det.
%! user_time(-Milliseconds) is det.
%! real_time(-Milliseconds) is det.
cpu_time(Milliseconds) :-
    statistics(cputime, Seconds),
    Milliseconds is truncate(Seconds * 1000).
user_time(Milliseconds) :-
    cpu_time(Milliseconds).
real_time(Milliseconds) :-
    statistics(walltime, [Milliseconds, _]).

%! call_det(:Goal, -Deterministic) is nondet.
%  Deterministic is true at a solution that leaves no choice point, and else false.
call_det(Goal, Deterministic) :-
    call_cleanup(Goal, Finished = true),
    (   Finished == true
    ->  Deterministic = true
    ;   Deterministic = false
    ).
