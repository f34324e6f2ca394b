% Text: makes 12,000 atoms from syllables and numbers, takes them apart, and sorts them.

benchmark(Count-Letters) :-
    words(12000, Words, 0, Letters),
    sort(Words, Distinct),
    length(Distinct, Count).

words(0, [], Letters, Letters) :-
    !.
words(N, [Word|Words], Letters0, Letters) :-
    Index is N mod 3,
    syllable(Index, Prefix),
    Number is N * 7919 mod 1000,
    number_codes(Number, Digits),
    atom_codes(Suffix, [0'x|Digits]),
    atom_concat(Prefix, Suffix, Whole),
    sub_atom(Whole, 1, _, 0, Word),
    atom_length(Word, Length),
    Letters1 is Letters0 + Length,
    M is N - 1,
    words(M, Words, Letters1, Letters).

syllable(0, tem).
syllable(1, pora).
syllable(2, lis).
