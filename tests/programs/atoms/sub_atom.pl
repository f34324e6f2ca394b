% sub_atom/5 in every mode gives what its definition by append/3 gives.

by_definition(Atom, Before, Length, After, Sub) :-
    atom_chars(Atom, Chars),
    append(Front, Rest, Chars),
    append(Middle, Back, Rest),
    length(Front, Before),
    length(Middle, Length),
    length(Back, After),
    atom_chars(Sub, Middle).

disagrees(Atom, Question) :-
    Question = q(Before, Length, After, Sub),
    maplist(bound_or_not([0, 1, 2, 5]), [Before, Length, After]),
    bound_or_not(['', a, aa, b, '\x1F600\a'], Sub),
    findall(Question, sub_atom(Atom, Before, Length, After, Sub), Actual),
    findall(Question, by_definition(Atom, Before, Length, After, Sub), Expected),
    Actual \== Expected.

bound_or_not(_, _).
bound_or_not(Values, Value) :-
    member(Value, Values).

%? member(Atom, ['', aaab, 'a\x1F600\ab']), disagrees(Atom, Question).
%= false
%? sub_atom(banana, B, _, A, ana).
%= B = 1, A = 2
%= B = 3, A = 0
%? sub_atom(abc, 100000000000000000000, _, _, _).
%= false
%? sub_atom(_, _, _, _, _).
%! instantiation_error
%? sub_atom(abc, _, _, _, f(3)).
%! type_error(atom,f(3))
%? sub_atom(abc, _, one, _, _).
%! type_error(integer,one)
