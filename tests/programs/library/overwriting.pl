% setarg/3 changes no term that a clause, a table or another store keeps.

:- dynamic(kept/1).

kept(f(0)).

constant(f(0)).

spoil(Goal, Term) :- \+ \+ ( call(Goal, Term0), nb_setarg(1, Term0, spoilt) ), call(Goal, Term).

row(1, f(1)). row(2, f(2)). row(3, f(3)). row(4, f(4)). row(5, f(5)). row(6, f(6)).
row(7, f(7)). row(8, f(8)). row(9, f(9)). row(10, f(10)). row(11, f(11)). row(12, f(12)).
row(13, f(13)). row(14, f(14)). row(15, f(15)). row(16, f(16)). row(17, f(17)). row(18, f(18)).
row(19, f(19)). row(20, f(20)). row(21, f(21)). row(22, f(22)). row(23, f(23)). row(24, f(24)).

%? T = f(a), ( setarg(1, T, b), fail ; true ).
%= T = f(a)
%? T = f(a), ( nb_setarg(1, T, g(b)), fail ; true ).
%= T = f(g(b))
%? T = f(a), setarg(1, T, b), \+ setarg(2, T, b).
%= T = f(b)
%? spoil(constant, A), spoil(kept, B), spoil(row(3), C).
%= A = f(0), B = f(0), C = f(3)
%? assertz((rule(_X, _) :- _X = f(0))), spoil([_T]>>rule(_T, _), A).
%= A = f(0)
%? T = f(0), assertz(fact(T)), recordz(k, T), nb_setval(v, T), setarg(1, T, 1), fact(A), recorded(k, B), nb_getval(v, C).
%= T = f(1), A = f(0), B = f(0), C = f(0)
%? T = f(0), findall(T, member(_, [1, 2]), [A, B]), setarg(1, A, 1).
%= T = f(0), A = f(1), B = f(0)
%? T = f(g(0)), duplicate_term(T, D), arg(1, D, _G), setarg(1, _G, 1).
%= T = f(g(0)), D = f(g(1))
%? functor(_A, a, 2), nb_setval(v, _A), forall(between(1, 2, _I), (nb_getval(v, _T), nb_setarg(_I, _T, _I))), nb_getval(v, T).
%= T = a(1,2)
%? T = f(0), ( nb_setarg(1, T, g(_)), T = f(g(a)), fail ; true ).
%= T = f(g(_A))
