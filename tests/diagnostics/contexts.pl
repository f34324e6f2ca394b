missing_unit :- [kitchen] :< pour.
missing_below :- [kitchen] :< breakfast.
wrong_order :- [cellar, kitchen] :< breakfast.
popped :- [cellar, kitchen] :< (:^ pour).

% Each of these can succeed.
complete :- [kitchen, cellar] :< breakfast.
another_clause :- [kitchen] :< snack.
inherited :- kitchen :> breakfast.
unknown(Rest) :- [kitchen|Rest] :< breakfast.
falls_through :- [holiday, kitchen] :< toast.

:- unit(kitchen).
breakfast :- toast, drink.
drink :- pour.
toast.
snack :- pour.
snack :- toast.

:- unit(cellar).
pour.

:- unit(holiday) th [2020, 2020].
toast :- pour.
