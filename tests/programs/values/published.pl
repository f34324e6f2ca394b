% Parameters in OpenFisca's YAML.

:- parameters(param/2, 'parameters').

:- unit(waiver).
param('levy.rate', 0).
:- unit([]).

%? param('levy.rate', R) during P.
%= R = 0.02, P = ['2019-01-01','2021-06-30']
%= R = 0.025, P = ['2021-07-01','2022-12-31']
%? param('berths.by_length', S) during P.
%= S = [0-1,10-1.5], P = ['2020-01-01','2021-12-31']
%= S = [0-1], P = ['2022-01-01',inf]
%? [waiver] :< (param('levy.rate', R), param('berths.exempt', E), param('berths.flat', F)).
%= R = 0, E = [ferry,tug], F = amounts([0-1200])
