:- time_domain(date).
:- input(member_since/2).

%% loyal(+Customer) is semidet.
%  The customer has been a member for two whole years.
loyal(Customer) :-
    member_since(Customer, Start),
    now(Today),
    date_diff(years, Start, Today, Years),
    Years >= 2.

%? assertz(member_since(ada, '2023-06-15')), loyal(ada).
%= true
