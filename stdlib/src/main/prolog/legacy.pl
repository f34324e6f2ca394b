% Small predicates that older programs call, from the Edinburgh tradition and from SWI-Prolog.

:- module(legacy,
          [ get0/1, get0/2, get/1, get/2, put/1, put/2, skip/1, skip/2, display/1, display/2,
            ttyflush/0, garbage_collect/0, atomic_concat/3, atom_prefix/2, divmod/4,
            is_stream/1, file_exists/1
          ]).

%! get0(+Stream, -Code) is det.
get0(Code) :-
    get_code(Code).
get0(Stream, Code) :-
    get_code(Stream, Code).

%! get(+Stream, -Code) is det.
%  The next code that is not layout, or -1.
get(Code) :-
    current_input(Stream),
    get(Stream, Code).
get(Stream, Code) :-
    get_code(Stream, Next),
    (   between(0, 32, Next)
    ->  get(Stream, Code)
    ;   Code = Next
    ).

%! put(+Stream, +Character) is det.
%  This and skip/2 take a character, or an expression for a code.
put(Character) :-
    current_output(Stream),
    put(Stream, Character).
put(Stream, Character) :-
    code_of(Character, Code),
    put_code(Stream, Code).

%! skip(+Stream, +Character) is det.
%  Reads past the next such character, or to the end.
skip(Character) :-
    current_input(Stream),
    skip(Stream, Character).
skip(Stream, Character) :-
    code_of(Character, Code),
    get_code(Stream, Next),
    (   memberchk(Next, [Code, -1])
    ->  true
    ;   skip(Stream, Code)
    ).

code_of(Character, Code) :-
    (   atom(Character)
    ->  char_code(Character, Code)
    ;   Code is Character
    ).

%! display(+Stream, @Term) is det.
display(Term) :-
    write_term(Term, [ignore_ops(true)]).
display(Stream, Term) :-
    write_term(Stream, Term, [ignore_ops(true)]).

%! ttyflush is det.
ttyflush :-
    flush_output(user_output).

%! garbage_collect is det.
%  The JVM knows best when to.
garbage_collect.

%! atomic_concat(+Left, +Right, -Atom) is det.
atomic_concat(Left, Right, Atom) :-
    atomic_list_concat([Left, Right], Atom).

%! atom_prefix(+Atom, +Prefix) is semidet.
atom_prefix(Atom, Prefix) :-
    sub_atom(Atom, 0, _, _, Prefix).

%! divmod(+Dividend, +Divisor, -Quotient, -Remainder) is det.
divmod(Dividend, Divisor, Quotient, Remainder) :-
    Quotient is Dividend div Divisor,
    Remainder is Dividend mod Divisor.

%! is_stream(@Term) is semidet.
is_stream(Term) :-
    ground(Term),
    catch(once(stream_property(Term, _)), error(_, _), fail).

%! file_exists(+File) is semidet.
file_exists(File) :-
    exists_file(File).
