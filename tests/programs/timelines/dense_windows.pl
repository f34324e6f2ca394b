% A window may reach back before the beginning of the dense timeline.

knock at 0.5.
lit th [0, 1].

heard at T :- knock in [T - 2, T].
steady at T :- lit th [T - 2, T].

%? heard during P.
%= P = [0.5,2.5]
%? steady during P.
%= P = [0,1]
%? lit at T, \+ knock at T.
%= {T>=0,T<0.5}
%= {T>0.5,T=<1}
%? aggregate_all(count, lit at _, N).
%! domain_error(bounded_time,[0,1])
