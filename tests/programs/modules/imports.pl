:- use_module(parts/stack, except([last/2])).
:- use_module(parts/front).

% Two modules export size/1, and each has its own item/1.
%? push(a), push(b), join(c), size(S), queue:size(Q), queue:stacked(D).
%= S = 2, Q = queue(1), D = 2
%? extra(X).
%= X = queue
%? last([a, b], X), stack:last([a, b], Y).
%= X = b, Y = mine
%? front:behind(X), \+ catch(inner(_), _, fail).
%= X = front
%? X = (a onto b), \+ current_op(_, _, ~~).
%= X = (a onto b)
%? catch(secret(_), error(E, _), true).
%= E = existence_error(procedure,secret/1)
