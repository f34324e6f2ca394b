% Limits that a program sets on its own goals.

spin :- spin.

count(0) :- !.
count(N) :- M is N - 1, count(M).

%? call_with_inference_limit(true, 100, R).
%= R = !
%? call_with_inference_limit(fail, 100, _).
%= false
%? call_with_inference_limit((X = 1, spin), 1000, R), var(X).
%= R = inference_limit_exceeded
%? call_with_inference_limit(throw(ball), 100, _).
%! ball
%? call_with_inference_limit(true, many, _).
%! type_error(integer,many)

% Each answer has the whole allowance, and what follows the goal is not counted.
% Only when compiled:
%? call_with_inference_limit((member(N, [700, 800, 5000]), count(N)), 1000, R), count(5000).
%= N = 700, R = true
%= N = 800, R = true
%= R = inference_limit_exceeded
%? catch(call_with_inference_limit(throw(ball), 100, _), ball, count(5000)).
%= true

% The goal cannot catch its limit, nor widen it.
%? call_with_inference_limit(catch(spin, _, true), 1000, R).
%= R = inference_limit_exceeded
%? call_with_inference_limit(call_with_inference_limit(spin, 1000000, Inner), 1000, Outer).
%= Outer = inference_limit_exceeded
%? call_with_inference_limit(call_with_inference_limit(spin, 1000, Inner), 1000000, Outer).
%= Inner = inference_limit_exceeded, Outer = !
%? call_with_inference_limit(with_output_to(atom(_), spin), 1000, R).
%= R = inference_limit_exceeded

%? call_with_time_limit(600, member(X, [a, b])).
%= X = a
%? call_with_time_limit(0.01, catch(spin, _, true)).
%! time_limit_exceeded
%? catch(call_with_time_limit(0.01, spin), time_limit_exceeded, count(5000)).
%= true
%? call_with_time_limit(0, true).
%! time_limit_exceeded
%? call_with_time_limit(_, true).
%! instantiation_error

% A cleanup runs after the limit, but only briefly.
%? call_with_inference_limit(setup_call_cleanup(true, spin, (count(100), write(closed), nl, spin)), 1000, R).
%> closed
%= R = inference_limit_exceeded
