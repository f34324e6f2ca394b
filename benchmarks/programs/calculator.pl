% Parsing: a grammar writes a long arithmetic expression, and another parses and evaluates it.

benchmark(Value) :-
    phrase(text(12), Codes),
    phrase(expression(Value), Codes).

text(0) --> !, "17 + 4*25".
text(N) --> { M is N - 1 }, "(", text(M), ") * 3 + (", text(M), " + 1)".

expression(Value) --> product(First), more_terms(First, Value).

more_terms(Sum0, Sum) -->
    blanks, "+", !, product(Term),
    { Sum1 is (Sum0 + Term) mod 1000003 },
    more_terms(Sum1, Sum).
more_terms(Sum, Sum) --> [].

product(Value) --> blanks, factor(First), more_factors(First, Value).

more_factors(Product0, Product) -->
    blanks, "*", !, blanks, factor(Factor),
    { Product1 is Product0 * Factor mod 1000003 },
    more_factors(Product1, Product).
more_factors(Product, Product) --> [].

factor(Value) --> "(", !, expression(Value), ")".
factor(Value) --> digit(First), digits(First, Value).

digits(Value0, Value) --> digit(Digit), !, { Value1 is 10 * Value0 + Digit }, digits(Value1, Value).
digits(Value, Value) --> [].

digit(Digit) --> [Code], { Code >= 0'0, Code =< 0'9, Digit is Code - 0'0 }.

blanks --> " ", !, blanks.
blanks --> [].
