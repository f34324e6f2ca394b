% between/3, succ/2 and plus/3 in each of their modes.

%? between(1, 3, X).
%= X = 1
%= X = 2
%= X = 3
%? between(3, 1, _).
%= false
%? between(1, 3, 3), \+ between(1, 3, 4), \+ between(1, inf, 0).
%= true
%? between(1, inf, X), X * X > 50, !.
%= X = 8
%? between(9223372036854775807, 9223372036854775807, X).
%= X = 9223372036854775807
%? between(9223372036854775807, 9223372036854775808, X).
%= X = 9223372036854775807
%= X = 9223372036854775808
%? between(1, _, _).
%! instantiation_error
%? between(1, 3, a).
%! type_error(integer,a)
%? succ(3, A), succ(B, 3).
%= A = 4, B = 2
%? succ(_, 0).
%= false
%? succ(_, _).
%! instantiation_error
%? succ(-1, _).
%! type_error(not_less_than_zero,-1)
%? plus(1, 2, A), plus(1, B, 5), plus(C, 2, 1).
%= A = 3, B = 4, C = -1
%? plus(_, 1, _).
%! instantiation_error
