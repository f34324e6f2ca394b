% What would take for ever if bounds moved one value at a time.

ascending([_]).
ascending([X, Y|Rest]) :-
    X #< Y,
    ascending([Y|Rest]).

wide(Variables) :-
    Variables ins 0..1000000000000000.

%? X #< Y, Y #< X.
%= false
%? wide([X, Y]), X #< Y, Y #< X.
%= false
%? length(Xs, 3000), Xs = [First|_], last(Xs, Last), ascending(Xs), Last #=< First + 2998.
%= false
%? X #= Y + 1, Y #= Z + 1, Z #>= X.
%= false
%? X #< Y, Y #< Z, X = Z.
%= false
%? X + D #=< Y, Y #=< X, D = 1.
%= false
%? wide([X, Y]), D in 1..5, X + D #=< Y, Y #=< X.
%= false
%? X #< Y, B #<==> Y #< X, B = 1.
%= false
%? wide([X, Y, Z]), Z #= max(X, Y), Z #< X.
%= false
%? ( X #< Y, fail ; Y #< X ).
%= Y#<X
%? 2*X #= 2*Y + 1.
%= false
%? 2*X + 4*Y + Z #= 1, Z = 0.
%= false
%? [X, Y] ins 1..1000000000000, 1000000000039*X - 1000000000061*Y #= 1.
%= X = 863636363689, Y = 863636363670
%? [X, Y] ins 1..100000000000, Z in 0..1, 1000000000039*X - 1000000000061*Y + Z #= 2.
%= false
%? X in -9000000000000000000..9000000000000000000, X #\= 0, fd_size(X, S).
%= S = 18000000000000000000, X in -9000000000000000000.. -1\/1..9000000000000000000
%? [X, Y, Z] ins 0..9000000000000000000, X + Y + 2*Z #= 1, X #> 0.
%= X = 1, Y = 0, Z = 0
