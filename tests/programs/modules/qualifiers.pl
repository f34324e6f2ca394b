:- use_module(parts/stack, except([last/2])).
:- use_module(parts/queue, [join/1]).

secret(user).
shared(user).
sum_list(_, overridden).

stack:added(X) :- secret(X).
stack:(wholly(X) :- secret(X)).

first(X) :- stack:(member(X, [1, 2]), !).
first(3).

%? stack:secret(A), queue:secret(B), user:secret(C), queue:stack:secret(D).
%= A = stack, B = queue, C = user, D = stack
%? M = stack, G = secret(X), M:G.
%= M = stack, G = secret(stack), X = stack
%? stack:added(A), stack:wholly(B), hook(C).
%= A = user, B = stack, C = queue
%? first(X).
%= X = 1
%? stack:(fail -> X = 1 ; secret(X)).
%= X = stack
%? maplist(queue:double, [1, 2], Ys).
%= Ys = [2,4]
%? sum_list([1], A), lists:sum_list([1], B), queue:library_sum(C).
%= A = overridden, B = 1, C = 3
%? queue:(built(A), passed(B), mapped(C), grouped(D), dated(E)).
%= A = queue, B = queue, C = [2,4], D = [a,b], E = queue
%? where(x, A), queue:origin(B), where(other:x, C), twice(secret(D)).
%= A = user, B = queue, C = other, D = user
%? parse([1, 1, end], N), phrase(stack:ones(M), [1]).
%= N = 2, M = 1
%? queue:undeclared(A), shared(B), \+ current_predicate(seen/1), current_predicate(queue:seen/N).
%= A = own, B = user, N = 1
%? queue:defines(X).
%= X = queue
%? queue:body(secret(_)), stack:rule(X), clause(stack:rule(1), B).
%= X = stack, B = secret(1)
%? assertz(fresh:p(1)), fresh:p(X), retract(fresh:p(1)), \+ fresh:p(_).
%= X = 1
%? predicate_property(stack:item(_), dynamic), \+ predicate_property(item(_), dynamic).
%= true
%? strip_module(a:b:c, M, T), strip_module(c, U, _).
%= M = b, T = c, U = user
%? X = (m:p/1), X = M:_.
%= X = m:p/1, M = m
%? stack:_.
%! instantiation_error
%? _:true.
%! instantiation_error
%? phrase(stack:_, []).
%! instantiation_error
%? queue:(_Lambda = [_X, _Y]>>double(_X, _Y), maplist(_Lambda, [1], A), maplist(\_P^_Q^double(_P, _Q), [2], B)).
%= A = [2], B = [4]
%? _Goal = (secret(_) at 9:30), call(_Goal).
%! domain_error(clock,9:30)
%? stack:reaches(a, X).
%= X = a
%? predicate_property(stack:secret(_), interpreted), \+ predicate_property(atom(_), interpreted).
%= true
