inner(front).

%? inner(X).
%= X = front
