% Union, intersection, restriction and lists of clauses.
:- time_domain(integer).

standard(9).
doubled(Twice) :- rate(Rate), Twice is 2 * Rate.
written(Rate) :- demo(old \/ new, rate(Rate)).
overridden(X) :- demo([standard(1)], standard(X)).

:- theory(old).
rate(5) th [1, 10].
charge(Amount) :- Amount > 3.
rates(Rates) :- findall(Rate, rate(Rate), Rates).
fallback(X) :- standard(X).
unknown :- nowhere.
first(old) th [1, 4] :- !.
yesterday(Rate) at T :- rate(Rate) at T - 1.

:- theory(new).
rate(5) th [8, 14].
rate(7) th [12, inf].
charge(2).
charge(4) th [3, 6].
first(new).

%? demo(old \/ new, rate(R), P).
%= R = 5, P = [1,14]
%= R = 7, P = [12,inf]
%? demo(old \/ new, rates(Rs)) at 9, demo(new \/ old, rates(Ss)) at 9.
%= Rs = [5], Ss = [5]
%? written(R) at 13.
%= R = 5
%= R = 7
%? demo(old /\ new, rate(R), P).
%= R = 5, P = [8,10]
%? demo(old /\ new, charge(A), P).
%= A = 4, P = [3,6]
%? demo(old /\ new, rates(_)).
%= false
%? demo(restrict(old, [2, 3]) \/ restrict(new, [14, 20]), rate(R), P).
%= R = 5, P = [2,3]
%= R = 5, P = [14,14]
%= R = 7, P = [14,20]
%? demo(old \/ new, rate(R), [2, 13]).
%= R = 5
%? demo(restrict(old, [0, inf]) \/ new, first(X), P).
%= X = new, P = [0,0]
%= X = old, P = [1,4]
%= X = new, P = [5,inf]
%? demo(old \/ new, first(X)) at 2.
%= X = old
%? demo(old \/ [rate(1) th [11, 11]], yesterday(R), P).
%= R = 5, P = [2,11]
%= R = 1, P = [12,12]
%? demo([(p(_X) :- q(_X), !), p(3), q(1), q(2)], p(Y)).
%= Y = 1
%? demo(old, fallback(X)), overridden(Y).
%= X = 9, Y = 1
%? demo(new, doubled(D)) at 20.
%= D = 14
%? demo(old, unknown) ; demo(old, nothing_at_all) ; demo([], rate(_)).
%= false
%? current_theory(T), demo(T, rate(5)) at 12.
%= T = new
%? rate(_).
%! existence_error(procedure,rate/1)
%? current_unit(_, _).
%= false
%? demo(older, true).
%! existence_error(theory,older)
%? demo(old + new, true).
%! domain_error(theory_expression,old+new)
%? demo(old \/ _, true).
%! instantiation_error
%? _List = [doubled(0)], demo(_List, true).
%! permission_error(override,procedure,doubled/1)
