staffed(ann) th ['6:00', '13:59'].
staffed(bob) th ['14:00', '21:59'].
staffed(cy) th ['23:00', '25:30'].

covered :-
    staffed(_).

%? covered during P.
%= P = ['06:00','21:59']
%= P = ['23:00','25:30']
%? timeline(\+ covered, [0, '23:59'], P).
%= P = ['00:00','05:59']
%= P = ['22:00','22:59']
%? staffed(Who), staffed(Next) at '13:45' + 15.
%= Who = ann, Next = bob
%? covered th ['6:00', '21:59'], \+ covered th ['6:00', '22:00'].
%= true
%? T = '2024-01-01', covered at T.
%! type_error(time,'2024-01-01')
