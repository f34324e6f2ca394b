% Integers have no bounds, and division comes in five kinds.
factorial(0, 1) :-
    !.
factorial(N, F) :-
    M is N - 1,
    factorial(M, G),
    F is N * G.

%? factorial(25, F).
%= F = 15511210043330985984000000
%? X is max_integer + 1, Y is min_integer - 1.
%= X = 9223372036854775808, Y = -9223372036854775809
%? X is -(min_integer), X =:= abs(min_integer), X =:= min_integer // -1.
%= X = 9223372036854775808
%? A is -7 // 2, B is -7 rem 2, C is -7 div 2, D is -7 mod 2.
%= A = -3, B = -1, C = -4, D = 1
%? A is 6 / 3, B is 7 / 2, C is 10^400 / (4 * 10^400).
%= A = 2, B = 3.5, C = 0.25
%? A is 2 ** 3, B is 2 ** -1, C is -1 ^ -3, D is 0 ^ 0.
%= A = 8, B = 0.5, C = -1, D = 1
%? A is 1 << 64, B is A >> 63, C is 1 >> 64, D is 8 << -2.
%= A = 18446744073709551616, B = 2, C = 0, D = 2
%? A is \ 5, B is xor(5, 7), C is msb(1000), D is lsb(12), E is popcount(255).
%= A = -6, B = 2, C = 9, D = 2, E = 8
%? A is gcd(12, -18), B is lcm(4, 6), C is sign(-9), D is succ(3), E is plus(1, 2).
%= A = 6, B = 12, C = -1, D = 4, E = 3
%? A is "a", B is [b], C is [1 + 2].
%= A = 97, B = 98, C = 3
