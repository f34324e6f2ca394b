% GNU Prolog's reading from and writing to text. Each has forms for atoms, chars and codes.

:- module(charsio,
          [ write_to_atom/2, write_to_chars/2, write_to_codes/2, writeq_to_atom/2,
            writeq_to_chars/2, writeq_to_codes/2, write_canonical_to_atom/2,
            write_canonical_to_chars/2, write_canonical_to_codes/2, print_to_atom/2,
            print_to_chars/2, print_to_codes/2, write_term_to_atom/3, write_term_to_chars/3,
            write_term_to_codes/3, format_to_atom/3, format_to_chars/3, format_to_codes/3,
            read_from_atom/2, read_from_chars/2, read_from_codes/2, read_term_from_chars/3,
            read_term_from_codes/3
          ]).

%! write_to_atom(?Atom, +Term) is semidet.
write_to_atom(Atom, Term) :-
    format(atom(Atom), '~w', [Term]).
write_to_chars(Chars, Term) :-
    format(chars(Chars), '~w', [Term]).
write_to_codes(Codes, Term) :-
    format(codes(Codes), '~w', [Term]).

%! writeq_to_atom(?Atom, +Term) is semidet.
writeq_to_atom(Atom, Term) :-
    format(atom(Atom), '~q', [Term]).
writeq_to_chars(Chars, Term) :-
    format(chars(Chars), '~q', [Term]).
writeq_to_codes(Codes, Term) :-
    format(codes(Codes), '~q', [Term]).

%! write_canonical_to_atom(?Atom, +Term) is semidet.
write_canonical_to_atom(Atom, Term) :-
    format(atom(Atom), '~k', [Term]).
write_canonical_to_chars(Chars, Term) :-
    format(chars(Chars), '~k', [Term]).
write_canonical_to_codes(Codes, Term) :-
    format(codes(Codes), '~k', [Term]).

%! print_to_atom(?Atom, +Term) is semidet.
print_to_atom(Atom, Term) :-
    format(atom(Atom), '~p', [Term]).
print_to_chars(Chars, Term) :-
    format(chars(Chars), '~p', [Term]).
print_to_codes(Codes, Term) :-
    format(codes(Codes), '~p', [Term]).

%! write_term_to_atom(?Atom, +Term, +Options) is semidet.
write_term_to_atom(Atom, Term, Options) :-
    format(atom(Atom), '~W', [Term, Options]).
write_term_to_chars(Chars, Term, Options) :-
    format(chars(Chars), '~W', [Term, Options]).
write_term_to_codes(Codes, Term, Options) :-
    format(codes(Codes), '~W', [Term, Options]).

%! format_to_atom(?Atom, +Format, +Arguments) is semidet.
format_to_atom(Atom, Format, Arguments) :-
    format(atom(Atom), Format, Arguments).
format_to_chars(Chars, Format, Arguments) :-
    format(chars(Chars), Format, Arguments).
format_to_codes(Codes, Format, Arguments) :-
    format(codes(Codes), Format, Arguments).

%! read_from_atom(+Atom, ?Term) is semidet.
read_from_atom(Atom, Term) :-
    read_term_from_atom(Atom, Term, []).
read_from_chars(Chars, Term) :-
    read_term_from_atom(Chars, Term, []).
read_from_codes(Codes, Term) :-
    read_term_from_atom(Codes, Term, []).

%! read_term_from_chars(+Chars, ?Term, +Options) is semidet.
read_term_from_chars(Chars, Term, Options) :-
    read_term_from_atom(Chars, Term, Options).
read_term_from_codes(Codes, Term, Options) :-
    read_term_from_atom(Codes, Term, Options).
