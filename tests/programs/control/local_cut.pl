% A cut that is local to a later goal leaves the branches of an earlier disjunction open.

size(small).
size(large).

%? (X = a ; X = b), call((size(S), !)).
%= X = a, S = small
%= X = b, S = small
%? ((X = a ; X = b) ; X = c), once((size(_), !)).
%= X = a
%= X = b
%= X = c
%? ((X = a ; X = b) ; X = c), (size(S) -> true ; S = none).
%= X = a, S = small
%= X = b, S = small
%= X = c, S = small
%? (X = a ; X = b), \+ (size(_), !, fail).
%= X = a
%= X = b
%? (X = a ; X = b), (size(large) -> S = yes ; S = no).
%= X = a, S = yes
%= X = b, S = yes
