% Today is 2025-06-15, and the ninetieth day is 2025-09-12.
allowance(single, 100) th [2024, '2025-06-14'].
allowance(couple, 150) th [2024, '2025-06-15'].
allowance(family, 200) th [2024, '2025-09-12'].
allowance(carer, 50) th [2024, '2025-09-13'].
allowance(student, 70) th [2024, '2025-06-30'].
allowance(student, 75) th ['2025-07-01', inf].

% A spell ends by nature, unless a key says otherwise.
aboard(ines) th [2024, '2025-06-30'].

:- facts(auditor/1, [key([])]).
auditor(ines) th [2024, '2025-06-30'].

% A value that ends with its unit, or that a rule follows, is not missed.
cap(10) th [2024, '2025-06-30'].
cap(Cap) th ['2025-07-01', inf] :-
    allowance(student, Cap).

:- unit(relief) th [2024, '2025-06-30'].
bonus(5) th [2024, '2025-06-30'].
