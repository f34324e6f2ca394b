% Common non-terminals over codes, and repetition: SWI-Prolog's dcg/basics and dcg/high_order.

:- module(grammars,
          [ eos//0, eol//0, remainder//1, white//0, whites//0, blank//0, blanks//0,
            blanks_to_nl//0, nonblank//1, nonblanks//1, digit//1, digits//1, xdigit//1,
            xdigits//1, xinteger//1, integer//1, float//1, number//1, alpha_to_lower//1,
            csym//1, csymf//1, string//1, string_without//2, atom//1,
            sequence//2, sequence//3, sequence//5, optional//2
          ]).

:- meta_predicate(sequence(3, ?, ?, ?)).
:- meta_predicate(sequence(3, //, ?, ?, ?)).
:- meta_predicate(sequence(//, 3, //, //, ?, ?, ?)).
:- meta_predicate(optional(//, //, ?, ?)).

%! eos// is semidet.
eos([], []).

%! eol// is semidet.
eol -->
    (   "\n"
    ->  []
    ;   "\r\n"
    ->  []
    ;   eos
    ).

%! remainder(-Codes)// is det.
remainder(Codes, Codes, []).

one(Type, Code) -->
    [Code],
    { nonvar(Code),
      code_type(Code, Type)
    }.

% As many as there are.
many(Type, Codes) -->
    (   one(Type, Code)
    ->  { Codes = [Code|More] },
        many(Type, More)
    ;   { Codes = [] }
    ).

%! white// is semidet.
%! whites// is det.
%  Spaces and tabs.
white -->
    one(white, _).
whites -->
    many(white, _).

%! blank// is semidet.
%! blanks// is det.
%  Any white space.
blank -->
    one(space, _).
blanks -->
    many(space, _).

%! blanks_to_nl// is semidet.
blanks_to_nl -->
    (   eol
    ->  []
    ;   blank,
        blanks_to_nl
    ).

%! nonblank(?Code)// is semidet.
%! nonblanks(?Codes)// is det.
nonblank(Code) -->
    one(graph, Code).
nonblanks(Codes) -->
    many(graph, Codes).

%! digit(?Code)// is semidet.
%! digits(?Codes)// is det.
digit(Code) -->
    one(digit, Code).
digits(Codes) -->
    (   { ground(Codes) }
    ->  sequence(digit, Codes),
        \+ one(digit, _)
    ;   many(digit, Codes)
    ).

%! csym(?Code)// is semidet.
%! csymf(?Code)// is semidet.
csym(Code) -->
    one(csym, Code).
csymf(Code) -->
    one(csymf, Code).

%! alpha_to_lower(?Lower)// is semidet.
alpha_to_lower(Lower) -->
    one(alpha, Code),
    { string_lower([Code], Char),
      atom_codes(Char, [Lower])
    }.

%! xdigit(-Weight)// is semidet.
%! xdigits(-Weights)// is det.
xdigit(Weight) -->
    one(xdigit(Weight), _).
xdigits(Weights) -->
    (   xdigit(Weight)
    ->  { Weights = [Weight|More] },
        xdigits(More)
    ;   { Weights = [] }
    ).

%! xinteger(?Integer)// is semidet.
xinteger(Integer) -->
    (   { integer(Integer) }
    ->  written('~16r', Integer)
    ;   xdigits([First|Rest]),
        { foldl(add_xdigit, Rest, First, Integer) }
    ).

add_xdigit(Weight, Before, After) :-
    After is Before * 16 + Weight.

%! integer(?Integer)// is semidet.
integer(Integer) -->
    (   { integer(Integer) }
    ->  atom(Integer)
    ;   signed(Codes),
        { number_codes(Integer, Codes) }
    ).

%! float(?Float)// is semidet.
float(Float) -->
    (   { float(Float) }
    ->  atom(Float)
    ;   number(Number),
        { Float is float(Number) }
    ).

%! number(?Number)// is semidet.
number(Number) -->
    (   { number(Number) }
    ->  atom(Number)
    ;   signed(Whole),
        fraction(Fraction),
        exponent(Exponent),
        { spelled(Whole, Fraction, Exponent, Number) }
    ).

signed(Codes) -->
    (   "-"
    ->  { Codes = [0'-, First|Rest] }
    ;   optional("+", []),
        { Codes = [First|Rest] }
    ),
    many(digit, [First|Rest]).

fraction(Codes) -->
    (   ".",
        many(digit, [First|Rest])
    ->  { Codes = [0'., First|Rest] }
    ;   { Codes = [] }
    ).

exponent(Codes) -->
    (   ( "e" ; "E" ),
        signed(Power)
    ->  { Codes = [0'e|Power] }
    ;   { Codes = [] }
    ).

spelled(Whole, Fraction, Exponent, Number) :-
    (   Fraction == [],
        Exponent \== []
    ->  append([Whole, ".0", Exponent], Codes)
    ;   append([Whole, Fraction, Exponent], Codes)
    ),
    number_codes(Number, Codes).

%! atom(+Atomic)// is semidet.
atom(Atomic) -->
    { nonvar(Atomic) },
    written('~w', Atomic).

written(Format, Term, List, Rest) :-
    format(codes(List, Rest), Format, [Term]).

%! string(-Codes)// is nondet.
%  The shortest first.
string(Codes, List, Rest) :-
    append(Codes, Rest, List).

%! string_without(+Stops, -Codes)// is det.
:- properties(string_without/4, [takes_text]).
string_without(Stops, Codes) -->
    { string_codes(Stops, StopCodes) },
    until(StopCodes, Codes).

until(Stops, Codes) -->
    (   [Code],
        { \+ memberchk(Code, Stops) }
    ->  { Codes = [Code|More] },
        until(Stops, More)
    ;   { Codes = [] }
    ).

%! sequence(:Element, ?List)// is nondet.
%  The longest first.
sequence(Element, [X|Xs]) -->
    call(Element, X),
    sequence(Element, Xs).
sequence(_, []) -->
    [].

%! sequence(:Element, :Separator, ?List)// is nondet.
%  Commits to a separator once it has matched.
sequence(Element, Separator, [X|Xs]) -->
    separated(Element, Separator, X, Xs).
sequence(_, _, []) -->
    [].

separated(Element, Separator, X, Xs) -->
    call(Element, X),
    (   { Xs = [Next|More] },
        phrase(Separator)
    ->  separated(Element, Separator, Next, More)
    ;   { Xs = [] }
    ).

%! sequence(:Start, :Element, :Separator, :End, ?List)// is semidet.
sequence(Start, Element, Separator, End, List) -->
    phrase(Start),
    sequence(Element, Separator, List),
    phrase(End),
    !.

%! optional(:Match, :Default)// is semidet.
optional(Match, Default) -->
    (   phrase(Match)
    ->  []
    ;   phrase(Default)
    ).
