% Every spelling of a date names the same day, and a coarser one all of its days.
:- time_domain(date).

landing at 1969-07-20.
summer th ['Jun 1 1969', '1969-08'].
sixties th [1960, 1969].

%? landing at 'July 20, 1969', landing at '20 Jul 1969', landing at date(1969, 7, 20).
%= true
%? landing at '1969-07-20T20:17:40Z', landing at '1969-07-01' + 19.
%= true
%? summer at '1969-08-31', \+ summer at '1969-09-01'.
%= true
%? sixties at '1969-12-31', \+ sixties at '1969-12-31' + 1.
%= true
%? now(T).
%= T = '2025-06-15'
%? _D = '03/04/1969', landing at _D.
%! domain_error(date,'03/04/1969')
