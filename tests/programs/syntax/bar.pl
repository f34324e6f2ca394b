% As a goal, a bar is a disjunction; as data it stays a bar.

%? (X = 1 | X = 2).
%= X = 1
%= X = 2
%? (member(X, [1, 2]), ! | X = 3).
%= X = 1
%? (true -> X = yes | X = no).
%= X = yes
%? functor((a | b), '|', 2).
%= true
