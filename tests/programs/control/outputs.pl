% Predicates that are specialised for new variables give what the general ones give.

choose([], []).
choose([Options|Rest], [Choice|Choices]) :- member(Choice, Options), choose(Rest, Choices).

% The same cell is filled again after each retry, and copies of earlier answers must keep theirs.
word(0, []).
word(N, [Letter|Letters]) :- N > 0, letter(Letter), M is N - 1, word(M, Letters).
letter(a).
letter(b).

words(N, Words) :- findall(Word, copy_of_word(N, Word), Words).
copy_of_word(N, Copy) :- word(N, Word), Copy = Word.

handed_on([x|Rest]) :- either(Rest).
either(Rest) :- letter(Letter), single(Letter, Rest).
single(Letter, [Letter]).

evens([], []).
evens([X|Xs], Kept) :- ( X mod 2 =:= 0 -> Kept = [X|Rest] ; Kept = Rest ), evens(Xs, Rest).

twice(X, X).
unset(_).
crossed([A|B], [B|A]) :- twice(A, B).
shared([T|T]) :- single(a, T).

%? words(2, Words).
%= Words = [[a,a],[a,b],[b,a],[b,b]]
%? findall(_L, (handed_on(_M), _L = _M), Ls).
%= Ls = [[x,a],[x,b]]
%? choose([[1, 2], [3]], Choices).
%= Choices = [1,3]
%= Choices = [2,3]
%? evens([1, 2, 3, 4], Kept), \+ evens([2], []).
%= Kept = [2,4]
%? twice(_A, _B), _A == _B, unset(_C), var(_C).
%= true
%? crossed(_P, Q), _P = [k|_].
%= Q = [k|k]
%? shared(L).
%= L = [[a],a]
%? f(a, b) =.. [N, _, B], T =.. [N, B], functor(T, _, Arity), arg(1, T, A), \+ arg(2, T, _).
%= N = f, B = b, T = f(b), Arity = 1, A = b
%? _ =.. [_, a].
%! instantiation_error
