% Linear equations: every solution of three sums in which letters stand for different digits.

benchmark(Counts) :-
    findall(Count,
            ( member(Puzzle, [money, robert, sixty]),
              findall(Puzzle, solved(Puzzle), Solutions),
              length(Solutions, Count)
            ),
            Counts).

solved(Puzzle) :-
    letters(Puzzle, Letters),
    fd_labeling(Letters).

digits(Letters, Initials) :-
    fd_domain(Letters, 0, 9),
    fd_domain(Initials, 1, 9),
    fd_all_different(Letters).

letters(money, Letters) :-
    Letters = [S, E, N, D, M, O, R, Y],
    digits(Letters, [S, M]),
    1000*S + 100*E + 10*N + D + 1000*M + 100*O + 10*R + E
        #= 10000*M + 1000*O + 100*N + 10*E + Y.
letters(robert, Letters) :-
    Letters = [D, O, N, A, L, G, E, R, B, T],
    digits(Letters, [D, G, R]),
    100000*D + 10000*O + 1000*N + 100*A + 10*L + D
        + 100000*G + 10000*E + 1000*R + 100*A + 10*L + D
        #= 100000*R + 10000*O + 1000*B + 100*E + 10*R + T.
letters(sixty, Letters) :-
    Letters = [F, O, R, T, Y, E, N, S, I, X],
    digits(Letters, [F, T, S]),
    10000*F + 1000*O + 100*R + 10*T + Y + 200*T + 20*E + 2*N
        #= 10000*S + 1000*I + 100*X + 10*T + Y.
