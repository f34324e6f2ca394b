% Choosing clauses must not change their answers or their order.

sign(N, minus) :- N < 0.
sign(N, zero) :- N =:= 0.
sign(N, plus) :- N > 0.

kind(X, X, same).
kind(X, _, number) :- integer(X).
kind(X, _, unbound) :- var(X).
kind([_], _, single).
kind([_, _|_], _, several).
kind(1.5, _, float).

day(1, mon). day(2, tue). day(3, wed). day(4, thu). day(5, fri). day(6, sat). day(7, sun).
day(4294967297, far).

%? sign(-2, A), sign(0.0, B), sign(1 + 1, C), sign(100000000000000000000, D).
%= A = minus, B = zero, C = plus, D = plus
%? sign(_, minus).
%! instantiation_error
%? kind(3, 3, K).
%= K = same
%= K = number
%? kind([a|_], b, K).
%= K = single
%= K = several
%? kind(1.5, 1.5, K).
%= K = same
%= K = float
%? day(4294967297, D), day(N, sat).
%= D = far, N = 6
%? day(1.0, _).
%= false
%? X is 9223372036854775807 + 1, Y is -9223372036854775808 // -1, Z is 1 << 64.
%= X = 9223372036854775808, Y = 9223372036854775808, Z = 18446744073709551616
%? _Z = 0, _ is 1 mod _Z.
%! evaluation_error(zero_divisor)
