% The calendar predicates.

%? date_parts('Aug 10 1969', Y, M, D).
%= Y = 1969, M = 8, D = 10
%? date_parts(D, 2020, 2, 29), weekday(D, W).
%= D = '2020-02-29', W = 6
%? date_parts(_, 2021, 2, 29).
%! domain_error(date,date(2021,2,29))
%? date_parts(_, 2021, _, 1).
%! instantiation_error
%? weekday('2020-07', _).
%! type_error(date,'2020-07')
%? date_add('2020-01-31', months(1), A), date_add(A, years(1), B), date_add(2020-01-31, weeks(-1), C).
%= A = '2020-02-29', B = '2021-02-28', C = '2020-01-24'
%? date_add('2021-01-31', months(1), overflow, D).
%= D = '2021-03-03'
%? date_add('2021-01-31', months(1), error, _).
%! domain_error(date,date(2021,2,31))
%? date_add('2021-01-31', months(2), error, D).
%= D = '2021-03-31'
%? date_add('2021-01-31', months(1), wrap, _).
%! domain_error(month_end,wrap)
%? date_add('2020-01-31T09:30:00Z', months(1), A), date_add('9:30', hours(2), B), date_add(inf, days(1), C).
%= A = '2020-02-29T09:30:00Z', B = '11:30', C = inf
%? date_add('2020-01-31', hours(1), _).
%! domain_error(duration,hours(1))
%? date_add('2020-01-31', fortnights(1), _).
%! domain_error(date_unit,fortnights)
%? date_add('2020-01-31', years(10^30), _).
%! evaluation_error(date_overflow)
%? date_add(soon, days(1), _).
%! type_error(date,soon)
%? date_diff(years, '1990-03-15', '2008-03-14', A), date_diff(years, '1990-03-15', '2008-03-15', B).
%= A = 17, B = 18
%? date_diff(years, '2004-02-29', '2005-02-28', A), date_diff(weeks, '2020-01-14', '2020-01-01', B).
%= A = 1, B = -1
%? date_diff(hours, '9:30', '12:00', A), date_diff(days, '2020-01-01', inf, B).
%= A = 2, B = inf
