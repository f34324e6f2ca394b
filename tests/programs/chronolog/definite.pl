% Sections without disjunctions.

:- chronolog(tide).
first water(low).
next water(rising) :- water(low).
next water(high) :- water(rising).
next water(low) :- water(high).
sail :- water(rising) ; water(high).
prev moor :- water(low).
harbour(_).

:- chronolog(rabbits).
first fib(0).
first next fib(1).
next next fib(F) :- fib(A), next fib(B), F is A + B.
large :- fib(F), F > 50.

:- chronolog(short).
first prev prev bell.
first next bell.
first rang :- bell.
echo :- next echo.

:- unit([]).
first(next).

%? certain(tide, water(W) at 3001).
%= W = rising
%? certain(tide, water(_) at -1).
%= false
%? possible(tide, (moor at -1, sail at 1 + 1)).
%= true
%? certain(tide, (water(low) ; harbour(dover)) at -40).
%= true
%? findall(N, limit(3, certain(tide, moor at N)), Ns).
%= Ns = [-1,2,5]
%? findall(N, limit(4, certain(tide, harbour(dover) at N)), Ns).
%= Ns = [0,1,-1,2]
%? certain(rabbits, fib(F) at 100).
%= F = 354224848179261915075
%? once(certain(rabbits, large at N)).
%= N = 10
%? certain_answers(rabbits, F, fib(F) at 7, Set).
%= Set = [13]
%? certain(short, bell at N).
%= N = 1
%= N = -2
%? certain(short, (bell at N, bell at N + 3)).
%= N = -2
%? findall(A/B, certain(short, (bell at A, bell at B)), Pairs).
%= Pairs = [1/1,-2/1,-2/ -2,1/ -2]
%? certain(short, rang at 0).
%= true
%? certain(short, echo at _).
%= false
%? first(X), \+ current_op(_, _, first).
%= X = next
%? certain(nowhere, a at 0).
%! existence_error(chronolog,nowhere)
%? certain(tide, fib(_) at 0).
%! existence_error(chronolog_predicate,tide:fib/1)
%? certain(tide, sail).
%! domain_error(chronolog_goal,sail)
%? certain(tide, sail at noon).
%! type_error(integer,noon)
%? certain(tide, _).
%! instantiation_error
