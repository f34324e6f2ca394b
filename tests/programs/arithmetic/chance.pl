% Random numbers, and the shapes of the clocks' readings.
throws(Seed, Throws) :-
    set_random(seed(Seed)),
    findall(X, (between(1, 200, _), random_between(1, 6, X)), Throws).

%? throws(1, _A), throws(1, _A), \+ throws(2, _A), sort(_A, _Faces), _Faces == [1, 2, 3, 4, 5, 6].
%= true
%? forall(between(1, 100, _), (random(_F), _F > 0, _F < 1, _B is random(2^70 + 1), _B >= 0, _B =< 2^70)).
%= true
%? random_between(2, 1, _).
%= false
%? _ is random(0).
%! domain_error(not_less_than_one,0)
%? statistics(walltime, [_A, _]), statistics(walltime, [_B, _Lap]), _Lap =:= _B - _A.
%= true
%? statistics(runtime, [_R, _R]), integer(_R), statistics(cputime, _C), float(_C).
%= true
%? statistics(inferences, _A), throws(1, _), statistics(inferences, _B), _B >= _A + 200.
%= true
%? get_time(_T), float(_T), statistics(real_time, [_S, _]), _S >= floor(_T).
%= true
%? statistics(mood, _).
%! domain_error(key,mood)
