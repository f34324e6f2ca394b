% The seconds in one annotation make the timeline datetime; coarser literals cover their extent.
outage th ['2024-03-30T23:59:30Z', '2024-03-31 02:00:00+02:00'].
outage th ['2024-03-31T00:00:01Z', '2024-03-31T00:10'].

:- facts(tariff/1, 'tariffs.csv', [columns([price:integer]), period(from, to)]).

%? outage during P.
%= P = ['2024-03-30T23:59:30Z','2024-03-31T00:10:59Z']
%? tariff(X) during P.
%= X = 20, P = ['2024-01-01T00:00:00Z','2024-03-30T23:59:59Z']
%= X = 25, P = ['2024-03-31T00:00:00Z',inf]
%? (outage, tariff(X)) during [_A, _Z], Seconds is _Z - _A + 1.
%= X = 20, Seconds = 30
%= X = 25, Seconds = 660
%? timeline(\+ outage, ['2024-03', '2024-03'], P).
%= P = ['2024-03-01T00:00:00Z','2024-03-30T23:59:29Z']
%= P = ['2024-03-31T00:11:00Z','2024-03-31T23:59:59Z']
%? tariff(X) at '2024-02', \+ tariff(_) at 2024, outage in ['2024-03-30', '2024-03-30'].
%= X = 20
%? outage at '2024-03-31T00:10', \+ outage at '2024-03-31', now(T).
%= T = '2025-06-15T12:00:00Z'
