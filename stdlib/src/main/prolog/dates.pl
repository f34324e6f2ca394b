% SWI-Prolog's date terms and time stamps, which are seconds since 1970. Local time is UTC.

:- module(dates,
          [ format_time/3, format_time/4, parse_time/2, day_of_the_week/2, date_time_value/3 ]).

%! format_time(+Sink, +Format, +StampOrDate) is det.
%! format_time(+Sink, +Format, +StampOrDate, +Locale) is det.
%  Names are English, so the only locale is posix.
format_time(Sink, Format, Time) :-
    '$time_text'(Format, Time, Text),
    format(Sink, '~a', [Text]).

format_time(Sink, Format, Time, Locale) :-
    must_be(oneof([posix]), Locale),
    format_time(Sink, Format, Time).

%! parse_time(+Text, -Stamp) is semidet.
:- properties(parse_time/2, [takes_text]).
parse_time(Text, Stamp) :-
    parse_time(Text, _, Stamp).

%! day_of_the_week(+Date, -Day) is det.
%  Monday is 1.
day_of_the_week(Date, Day) :-
    '$time_text'('%u', Date, Digit),
    atom_number(Digit, Day).

%! date_time_value(?Key, +DateTime, ?Value) is nondet.
date_time_value(Key, date(Year, Month, Day, Hour, Minute, Second, Offset, Zone, Summer), Value) :-
    Fields = [ year-Year, month-Month, day-Day, hour-Hour, minute-Minute, second-Second,
               utc_offset-Offset, time_zone-Zone, daylight_saving-Summer,
               date-date(Year, Month, Day), time-time(Hour, Minute, Second)
             ],
    (   atom(Key)
    ->  memberchk(Key-Value, Fields)
    ;   member(Key-Value, Fields)
    ),
    Value \== (-).
