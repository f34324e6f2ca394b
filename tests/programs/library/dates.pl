% Time stamps and date terms.

%? stamp_date_time(86400.5, D, 'UTC'), stamp_date_time(0, E, -3600).
%= D = date(1970,1,2,0,0,0.5,0,'UTC',-), E = date(1970,1,1,1,0,0.0,-3600,-,-)
%? date_time_stamp(date(2024, 14, 31, 0, 0, 0, 0, -, -), S), date_time_stamp(date(1970, 1, 1, 1, 0, 0, -3600, -, -), Z).
%= S = 1740960000.0, Z = 0.0
%? format_time(atom(A), '%F %T %a %A %b %B %e %j %y %I%p %u %w %U %V %W %G %s %3f %z %%', 1709210096.25).
%= A = '2024-02-29 12:34:56 Thu Thursday Feb February 29 060 24 12PM 4 4 08 09 09 2024 1709210096 250 +0000 %'
%? format_time(atom(A), '%FT%T%:z', date(2024, 2, 29, 12, 0, 0, -7200, -, -)), format_time(atom(B), '%d/%m', date(2024, 2, 3)).
%= A = '2024-02-29T12:00:00+02:00', B = '03/02'
%? format_time(atom(_), '%Q', 0).
%! domain_error(time_directive,'%Q')
%? parse_time('2024-02-29T12:34:56Z', A), parse_time('2024-02-29', B), parse_time('20240229T120000+0200', C).
%= A = 1709210096.0, B = 1709164800.0, C = 1709200800.0
%? parse_time('Thu, 29 Feb 2024 12:34:56 GMT', F, S).
%= F = rfc_1123, S = 1709210096.0
%? parse_time('2023-02-30', _).
%= false
%? day_of_the_week(date(2024, 2, 29), D), stamp_date_time(0, _T, 0), date_time_value(year, _T, Y).
%= D = 4, Y = 1970
