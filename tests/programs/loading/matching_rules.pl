kind([], K) => K = empty.
kind([X, X|_], K) => K = repeats.
kind([f(X)|_], K), X > 0 => K = positive.
kind([_|_], K) => K = other.

:- set_prolog_flag(double_quotes, string).

text("abc").

%? kind([], A), kind([1, 1], B), kind([f(1)], C), kind([f(0)], D).
%= A = empty, B = repeats, C = positive, D = other
%? kind([_, _], A), kind([_], B).
%= A = other, B = other
%? kind([], other).
%= false
%? catch(kind(_, _), error(existence_error(What, _), _), true).
%= What = matching_rule
%? text(X).
%= X = abc
