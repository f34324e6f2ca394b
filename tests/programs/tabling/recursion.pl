% Every shape of recursion ends on a cycle, with each answer once.

:- table left/2, right/2, double/2, even/1, odd/1, bridged/2, called/2, caught/2, mapped/2.
:- table sum//1, general/2, empty/1, small/1, fib/2, ring/1, down/1.

edge(a, b).
edge(b, c).
edge(c, a).
edge(c, d).

left(X, Y) :- left(X, Z), edge(Z, Y).
left(X, Y) :- edge(X, Y).

right(X, Y) :- edge(X, Z), right(Z, Y).
right(X, Y) :- edge(X, Y).

double(X, Y) :- double(X, Z), double(Z, Y).
double(X, Y) :- edge(X, Y).

sorted(Goal, Sorted) :- findall(Y, call(Goal, Y), Found), msort(Found, Sorted).

%? sorted(left(a), L), sorted(right(b), R), sorted(double(c), D).
%= L = [a,b,c,d], R = [a,b,c,d], D = [a,b,c,d]
%? aggregate_all(count, double(_, _), N).
%= N = 12
%? left(d, _).
%= false
%? right(a, a).
%= true

even(0).
even(N) :- odd(M), N is (M + 1) mod 6.
odd(N) :- even(M), N is M + 1.

%? sorted(odd, Odd), sorted(even, Even).
%= Odd = [1,3,5], Even = [0,2,4]

% The recursion passes through plain predicates that build their outputs, and through meta-calls.
bridged(X, Y) :- steps([X], [step(Z)]), edge(Z, Y).
bridged(X, X).

steps([], []).
steps([X|Xs], [step(Y)|Ys]) :- bridged(X, Y), steps(Xs, Ys).

called(X, Y) :- Goal = (called(X, Z), edge(Z, Y)), call(Goal).
called(X, X).

caught(X, Y) :- catch(caught(X, Z), oops, fail), edge(Z, Y).
caught(X, X).

mapped(X, Y) :- maplist(mapped, [X], [Z]), edge(Z, Y).
mapped(X, X).

%? sorted(bridged(a), B), sorted(called(a), B), sorted(caught(a), B), sorted(mapped(a), B).
%= B = [a,b,c,d]

sum(N) --> sum(M), [-], [K], { N is M - K }.
sum(N) --> [N].

%? phrase(sum(N), [9, -, 3, -, 2]).
%= N = 4

general(X, f(X, _)).
general(Y, f(Y, _)).
general(X, Y) :- general(X, Y).

%? findall(x, general(_, _), L), general(1, f(A, 2)).
%= L = [x], A = 1
%? empty(_).
%= false

% An answer keeps its constraints, and a call is filtered by its own.
small(X) :- X in 1..3.
small(X) :- small(X).

%? small(X), X #> 1.
%= X in 2..3
%? dif(Y, a), dif(Y, b), dif(Y, c), left(a, Y).
%= Y = d

% Nesting takes no JVM stack.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is (FA + FB) mod 1000.

ring(0).
ring(N) :- ring(M), N is (M + 1) mod 20000.

down(N) :- M is (N + 1) mod 20000, down(M).
down(19999).

%? fib(30000, F).
%= F = 0
%? aggregate_all(count, ring(_), N).
%= N = 20000
%? down(0).
%= true
