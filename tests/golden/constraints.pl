% A linear comparison of finite domains is compiled.
next(X, Y) :- Y #= X + 1.
