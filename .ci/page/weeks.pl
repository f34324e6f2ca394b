:- time_domain(tuple((Year, Week), (Year in 2019..2030, Week in 1..52))).
:- entry(sale(-item:atom)).

sale(tea) th [(2020, 9), (2020, 10)].
sale(cake) th [(2020, 11), (2021, 2)].
