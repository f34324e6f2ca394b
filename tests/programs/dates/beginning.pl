% Answers show the first day of the calendar as 0, and it is still a time.

:- table latest(max), earliest(min).

exempt th [0, '2020-12-31'].
stamp('2021-03-01T09:00:00+02:00').
stamp('2021-03-01T08:00:00Z').
stamp('1 Feb 2021').

latest(Time) :- stamp(Time).
earliest(Time) :- stamp(Time).

renewal(Day) :- exempt during [Start, _], Day is Start + 30.

%? exempt during [Start, _End], Days is _End - Start + 1.
%= Start = 0, Days = 738156
%? renewal(Day).
%= Day = '0000-01-31'
%? exempt during [_Start, _], X is max(_Start, 0) + 1.
%= X = '0000-01-02'
%? timeline(now(_T), [0, 0], _), X is _T + 1.
%= X = '0000-01-02'

% The greatest and the least go by time, not by spelling.

%? aggregate_all(max(_T), stamp(_T), Max), aggregate_all(min(_T), stamp(_T), Min).
%= Max = '2021-03-01T08:00:00Z', Min = '1 Feb 2021'
%? latest(Max), earliest(Min).
%= Max = '2021-03-01T08:00:00Z', Min = '1 Feb 2021'
%? aggregate_all(max(_T), member(_T, ['9999-12-30', '+10000-01-01']), Max).
%= Max = '+10000-01-01'
%? aggregate_all(max(_X), member(_X, [5, null]), Max).
%! type_error(evaluable,null/0)
%? aggregate_all(max(_X), member(_X, [ida, null]), Max).
%= Max = null

%? exempt during [_Start, _], X #= _Start + 1.
%= X = '0000-01-02'
