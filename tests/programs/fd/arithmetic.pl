% Arithmetic constraints, and the goals that answers show for them.

:- use_module(library(clpfd)).

double(X, Y) :-
    Y #= 2*X.

factorial(0, 1).
factorial(N, F) :-
    N #> 0,
    M #= N - 1,
    factorial(M, G),
    F #= N*G.

%? X #= 3 + 4.
%= X = 7
%? double(X, 14).
%= X = 7
%? double(X, 15).
%= false
%? double(1 + 2, Y).
%= Y = 6
%? double(X + 1, 8).
%= X = 3
%? double(2, 1 + Y).
%= Y = 3
%? X #< Y.
%= X#<Y
%? X #> 3, X #\= 7.
%= X in 4..6\/8..sup
%? X in 1..5, Y #= X + 10, X #\= 3.
%= X in 1..2\/4..5, Y#=X+10, Y in 11..12\/14..15
%? X #= Y.
%= X = Y, Y in inf..sup
%? X #\= Y, X = Y.
%= false
%? X + Y #= 7, X = Y.
%= false
%? X*X #= 144.
%= X in -12\/12, X*X#=144
%? X*Y + Z #> 5.
%= X*Y+Z#>5
%? X in -5..5, abs(X) #\= 2.
%= X in -5.. -3\/ -1..1\/3..5
%? X #= 7 // 0.
%= false
%? Y = 0, X #= 7 mod Y.
%= false
%? X #= 7 / 2.
%= false
%? 2 ** X #= 1024.
%= X = 10
%? X mod 7 #= 3, X in 100..110.
%= X in 101\/108, X mod 7#=3
%? B #<==> X #< 3, X = 5.
%= B = 0, X = 5
%? B #<=> (X // Y #= 1), Y = 0, X = 4.
%= B = 0, X = 4, Y = 0
%? X #< 2 #\/ X #> 8, X in 2..9.
%= X = 9
%? factorial(25, F).
%= F = 15511210043330985984000000
%? X #= 9223372036854775807 + 1.
%= X = 9223372036854775808
%? X #> 4000000000, Y #= X*X.
%! representation_error(fd_integer)
%? X in 1..9, X = a.
%= false
%? X #= a.
%! type_error(evaluable,a/0)
%? X #= 1.5.
%! type_error(integer,1.5)
%? X in a..3.
%! type_error(clpfd_domain,a..3)
%? X in 1.._.
%! instantiation_error
%? X in 1..3\/7..9, fd_size(X, S), fd_dom(X, D), fd_inf(X, L), fd_sup(X, H).
%= S = 6, D = 1..3\/7..9, L = 1, H = 9, X in 1..3\/7..9
%? fd_min(X, L), fd_max(X, H), fd_size(X, S), \+ fd_var(X).
%= L = inf, H = sup, S = sup
%? X in 1..3, freeze(X, write(woken)), X #> 2.
%> woken
%= X = 3
%? X in 1..2, dif(X, 1), indomain(X).
%= X = 2
%? 4^min(Z, 2) #< 5000, Z = 4.
%= Z = 4
