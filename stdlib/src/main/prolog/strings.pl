% SWI-Prolog's predicates on strings. There is no such type here: they take any text, give atoms,
% and compare a result that is already bound as text.

:- module(strings,
          [ string/1, string_length/2, string_chars/2, string_codes/2, string_code/3,
            string_to_atom/2, atom_string/2, number_string/2, text_to_string/2, string_concat/3,
            text_concat/3, sub_string/5, string_upper/2, string_lower/2, string_lines/2,
            atomics_to_string/2, atomics_to_string/3, concat_atom/2, concat_atom/3,
            term_string/3, normalize_space/2, read_line_to_string/2, read_string/3,
            read_stream_to_codes/2, read_file_to_codes/3, read_file_to_string/3,
            read_file_to_terms/3
          ]).

%! string(@Term) is failure.
string(_) :-
    fail.

%! string_length(+Text, ?Length) is semidet.
:- properties(string_length/2, [takes_text]).
string_length(Text, Length) :-
    '$text'(Text, Atom),
    atom_length(Atom, Length).

%! string_chars(?Text, ?Chars) is semidet.
:- properties(string_chars/2, [takes_text]).
string_chars(Text, Chars) :-
    (   var(Text)
    ->  '$text'(Chars, Text)
    ;   '$text'(Text, Atom),
        atom_chars(Atom, Chars)
    ).

%! string_codes(?Text, ?Codes) is semidet.
:- properties(string_codes/2, [takes_text]).
string_codes(Text, Codes) :-
    (   var(Text)
    ->  '$text'(Codes, Text)
    ;   '$text'(Text, Atom),
        atom_codes(Atom, Codes)
    ).

%! string_code(+Index, +Text, -Code) is semidet.
:- properties(string_code/3, [takes_text]).
string_code(Index, Text, Code) :-
    must_be(nonneg, Index),
    Index > 0,
    Before is Index - 1,
    sub_string(Text, Before, 1, _, Char),
    char_code(Char, Code).

%! atom_string(?Atom, ?Text) is semidet.
%! string_to_atom(?Text, ?Atom) is semidet.
:- properties(atom_string/2, [takes_text]).
atom_string(Atom, Text) :-
    (   var(Atom)
    ->  '$text'(Text, Atom)
    ;   text_to_string(Atom, Text)
    ).

:- properties(string_to_atom/2, [takes_text]).
string_to_atom(Text, Atom) :-
    atom_string(Atom, Text).

%! text_to_string(+Text, ?String) is semidet.
text_to_string(Text, String) :-
    '$text'(Text, Atom),
    '$text_result'(Atom, String).

%! number_string(?Number, ?Text) is semidet.
%  Allows white space around the number, and fails for other text.
number_string(Number, Text) :-
    (   var(Text)
    ->  atom_number(Text, Number)
    ;   split_string(Text, '', ' \t\r\n', [Bare]),
        atom_number(Bare, Number)
    ).

%! string_concat(?Left, ?Right, ?Whole) is nondet.
%! text_concat(?Left, ?Right, ?Whole) is nondet.
:- properties(string_concat/3, [takes_text]).
string_concat(Left, Right, Whole) :-
    given_text(Left, LeftAtom),
    given_text(Right, RightAtom),
    given_text(Whole, WholeAtom),
    atom_concat(LeftAtom, RightAtom, WholeAtom).

:- properties(text_concat/3, [takes_text]).
text_concat(Left, Right, Whole) :-
    string_concat(Left, Right, Whole).

%! sub_string(+Text, ?Before, ?Length, ?After, ?Sub) is nondet.
:- properties(sub_string/5, [takes_text]).
sub_string(Text, Before, Length, After, Sub) :-
    '$text'(Text, Atom),
    given_text(Sub, SubAtom),
    sub_atom(Atom, Before, Length, After, SubAtom).

given_text(Text, Atom) :-
    (   var(Text)
    ->  Atom = Text
    ;   '$text'(Text, Atom)
    ).

%! string_upper(+Text, ?Upper) is semidet.
:- properties(string_upper/2, [takes_text]).
string_upper(Text, Upper) :-
    '$text'(Text, Atom),
    upcase_atom(Atom, Result),
    '$text_result'(Result, Upper).

%! string_lower(+Text, ?Lower) is semidet.
:- properties(string_lower/2, [takes_text]).
string_lower(Text, Lower) :-
    '$text'(Text, Atom),
    downcase_atom(Atom, Result),
    '$text_result'(Result, Lower).

%! string_lines(?Text, ?Lines) is semidet.
:- properties(string_lines/2, [takes_text]).
string_lines(Text, Lines) :-
    (   var(Text)
    ->  append(Lines, [''], Ended),
        atomics_to_string(Ended, '\n', Text)
    ;   split_string(Text, '\n', '\r', Parts),
        (   append(Found, [''], Parts)
        ->  true
        ;   Found = Parts
        ),
        maplist('$text_result', Found, Lines)
    ).

%! atomics_to_string(+Texts, ?Joined) is semidet.
%! atomics_to_string(+Texts, +Separator, ?Joined) is semidet.
atomics_to_string(Texts, Joined) :-
    atomics_to_string(Texts, '', Joined).

atomics_to_string(Texts, Separator, Joined) :-
    '$must_be_list'(Texts),
    maplist('$text', [Separator|Texts], [Between|Atoms]),
    atomic_list_concat(Atoms, Between, Atom),
    '$text_result'(Atom, Joined).

%! concat_atom(+Parts, -Atom) is det.
%! concat_atom(?Parts, +Separator, ?Atom) is det.
concat_atom(Parts, Atom) :-
    atomic_list_concat(Parts, Atom).

concat_atom(Parts, Separator, Atom) :-
    atomic_list_concat(Parts, Separator, Atom).

%! term_string(?Term, ?Text, +Options) is semidet.
:- properties(term_string/3, [takes_text]).
term_string(Term, Text, Options) :-
    (   var(Text)
    ->  format(atom(Text), '~W', [Term, [quoted(true)|Options]])
    ;   read_term_from_atom(Text, Term, Options)
    ).

%! normalize_space(+Sink, +Text) is det.
normalize_space(Sink, Text) :-
    Blank = ' \t\n\r\f\v',
    split_string(Text, Blank, '', Parts),
    delete(Parts, '', Words),
    atomic_list_concat(Words, ' ', Normal),
    format(Sink, '~a', [Normal]).

%! read_line_to_string(+Stream, -Line) is det.
%  Line is end_of_file after the last.
read_line_to_string(Stream, Line) :-
    read_line_to_codes(Stream, Codes),
    (   Codes == end_of_file
    ->  Line = Codes
    ;   text_to_string(Codes, Line)
    ).

%! read_string(+Stream, ?Length, -Text) is det.
%  Reads at most Length characters, or all that are left.
read_string(Stream, Length, Text) :-
    (   var(Length)
    ->  read_stream_to_codes(Stream, Codes),
        length(Codes, Length)
    ;   must_be(nonneg, Length),
        read_codes(Length, Stream, Codes)
    ),
    text_to_string(Codes, Text).

%! read_stream_to_codes(+Stream, -Codes) is det.
read_stream_to_codes(Stream, Codes) :-
    read_codes(-1, Stream, All),
    Codes = All.

% A negative count never runs out.
read_codes(Count, Stream, Codes) :-
    (   Count =\= 0,
        get_code(Stream, Code),
        Code >= 0
    ->  Codes = [Code|More],
        Fewer is Count - 1,
        read_codes(Fewer, Stream, More)
    ;   Codes = []
    ).

%! read_file_to_codes(+File, -Codes, +Options) is det.
%! read_file_to_string(+File, -Text, +Options) is det.
%! read_file_to_terms(+File, -Terms, +Options) is det.
%  The options are those of open/4.
read_file_to_codes(File, Codes, Options) :-
    from_file(File, Options, read_stream_to_codes, Codes).

read_file_to_string(File, Text, Options) :-
    read_file_to_codes(File, Codes, Options),
    text_to_string(Codes, Text).

read_file_to_terms(File, Terms, Options) :-
    from_file(File, Options, read_terms, Terms).

:- meta_predicate(from_file(?, ?, 2, ?)).

from_file(File, Options, Reader, Content) :-
    '$text'(File, Name),
    setup_call_cleanup(open(Name, read, Stream, Options),
                       call(Reader, Stream, Found),
                       close(Stream)),
    Content = Found.

read_terms(Stream, Terms) :-
    read(Stream, Term),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|More],
        read_terms(Stream, More)
    ).
