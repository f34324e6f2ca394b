% Text that may be an atom or a number.

:- module(atoms, [name/2]).

%! name(?Atomic, ?Codes) is semidet.
%  Codes that spell a number give that number.
name(Atomic, Codes) :-
    (   atom(Atomic)
    ->  atom_codes(Atomic, Codes)
    ;   number(Atomic)
    ->  number_codes(Atomic, Spelled),
        Codes = Spelled
    ;   nonvar(Atomic)
    ->  throw(error(type_error(atomic, Atomic), _))
    ;   atom_codes(Atom, Codes),
        (   atom_number(Atom, Number)
        ->  Atomic = Number
        ;   Atomic = Atom
        )
    ).
