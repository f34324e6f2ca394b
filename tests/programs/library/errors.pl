% must_be/2 and assertion/1.

refusal(Type, Term, Error) :- catch((must_be(Type, Term), Error = none), error(Error, _), true).

%? maplist(refusal(positive_integer), [1, 0, a, _], L).
%= L = [none,type_error(positive_integer,0),type_error(positive_integer,a),instantiation_error]
%? maplist(refusal(list(integer)), [[1], [a], [1|_], a], L).
%= L = [none,type_error(integer,a),instantiation_error,type_error(list(integer),a)]
%? maplist(refusal(between(1, 3)), [2, 4, 2.0], L).
%= L = [none,type_error(between(1,3),4),type_error(between(1,3),2.0)]
%? maplist(refusal, [oneof([a]), boolean, var, ground, callable, pair], [b, 1, a, f(_), 1, a], L).
%= L = [type_error(oneof([a]),b),type_error(boolean,1),uninstantiation_error(a),instantiation_error,type_error(callable,1),type_error(pair,a)]
%? must_be(colour, red).
%! existence_error(type,colour)
%? is_of_type(chars, [a]), \+ is_of_type(nonneg, -1), is_of_type(text, "ab").
%= true
%? permission_error(open, door, 7).
%! permission_error(open,door,7)
%? assertion(X = 1), debug(topic, '~w', [X]), time(true).
%= true
%? X = 1, assertion((X > 0, X > 1)).
%! assertion_failed((1>0,1>1))
