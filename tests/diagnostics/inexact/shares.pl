share(Share) :- Share is 7 / 100.
