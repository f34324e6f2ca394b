% A table as a spreadsheet saves it: a title, semicolons, decimal commas, day-first dates.
:- set_prolog_flag(decimals, exact).
:- facts(toll/3, 'tolls.csv',
         [ columns([bridge:atom, vehicle_class:atom, toll:decimal]),
           period(valid_from, valid_to),
           end(exclusive)
         ]).

%? toll(north, car, Toll) at '2022-03-14'.
%= Toll = 2.5
%? toll(north, car, Toll) at '2022-03-15'.
%= Toll = 3.1
%? toll(Bridge, car, _) at '2021-01-01'.
%= Bridge = north
%= Bridge = south
%? toll(_, lorry, Toll).
%= Toll = 1012.75
%? toll(south, _, _).
%= false
