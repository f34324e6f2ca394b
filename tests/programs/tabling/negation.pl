% A lower table is complete before it is negated or gathered. An incomplete one is refused.

:- table reach/1, cut_off/1, tally/1, wins/1, liar/0, greedy/1, counter/1, soft/1, harmless/1.

edge(a, b).
edge(b, a).
edge(c, d).
edge(d, e).

reach(a).
reach(Y) :- reach(X), edge(X, Y).

cut_off(X) :- edge(X, _), \+ reach(X).
cut_off(Y) :- cut_off(X), edge(X, Y), \+ reach(Y).

tally(0).
tally(N) :- tally(M), M < 3, findall(X, reach(X), L), length(L, K), N is M + K.

%? setof(X, cut_off(X), L), setof(N, tally(N), T).
%= L = [c,d,e], T = [0,2,4]
%? once(reach(_)), setof(X, reach(X), L).
%= L = [a,b]

wins(X) :- edge(X, Y), \+ wins(Y).

%? wins(d), \+ wins(c).
%= true
%? wins(a).
%! permission_error(close,incomplete_table,wins/1)

liar :- \+ liar.

greedy(0).
greedy(N) :- greedy(M), !, N is M + 1.

counter(N) :- findall(M, counter(M), L), length(L, N).

soft(X) :- ( soft(_) *-> X = some ; X = none ).

%? liar.
%! permission_error(close,incomplete_table,liar/0)
%? greedy(_).
%! permission_error(close,incomplete_table,greedy/1)
%? counter(_).
%! permission_error(close,incomplete_table,counter/1)
%? soft(_).
%! permission_error(close,incomplete_table,soft/1)

% No answer ever reaches the negation.
harmless(1).
harmless(2) :- \+ ( harmless(N), N > 5 ).

%? setof(N, harmless(N), L).
%= L = [1,2]
