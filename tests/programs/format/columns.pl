% Column stops and fills.

%? forall(member(_N-_V, [tea-5r2, café-120]), format("~w~`.t~10|~t~2f~8+|~n", [_N, _V])).
%> tea.......    2.50|
%> café......  120.00|
%= true
%? format("~t~w~t~7||~n~`-t~8|~n", [mid]).
%>   mid  |
%> --------
%= true
%? format("abcdef~3+x~3+y~n").
%> abcdefx  y
%= true
%? write(abc), format("~w~6|x~|~`0t~d~4+~n", [a, 42]).
%> abca  x0042
%= true
