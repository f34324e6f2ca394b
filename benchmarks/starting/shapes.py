"""Programs that grow in one direction each. Every one gives `answer(X)` with X = its size."""

from collections.abc import Callable

Shape = Callable[[int], str]


def predicates(size: int) -> str:
    rules = "".join(f"p{i}(N, X) :- N >= 0, M is N + 1, p{i + 1}(M, X).\n" for i in range(size))
    return f"answer(X) :- p0(0, X).\n{rules}p{size}(X, X).\n"


def rules(size: int) -> str:
    clauses = "".join(f"r(k{i}, N, X) :- N >= 0, X is N + {i}.\n" for i in range(size))
    return f"answer(X) :- r(k{size - 1}, 1, X).\n{clauses}"


def recursion(size: int) -> str:
    """One cycle through all the predicates, whose last link alone reads the time."""
    links = "".join(f"c{i}([], 0).\nc{i}([_|T], X) :- c{i + 1}(T, Y), X is Y + 1.\n" for i in range(size))
    return f"answer(X) :- length(L, {size}), c0(L, X).\n{links}c{size}(L, X) :- open, c0(L, X).\nopen th ['2000-01-01', inf].\n"


def loops(size: int) -> str:
    """Recursive predicates, each of which goes on to the next."""
    links = "".join(
        f"l{i}(0, A, X) :- !, l{i + 1}(1, A, X).\nl{i}(N, A, X) :- M is N - 1, B is A + 1, l{i}(M, B, X).\n" for i in range(size)
    )
    return f"answer(X) :- l0(1, 0, X).\n{links}l{size}(_, X, X).\n"


def units(size: int) -> str:
    each = "".join(f":- unit(u{i}).\nlevel({i}).\nown{i}(X) :- level(Y), X is Y + 1.\n" for i in range(size))
    return f"answer(X) :- u{size - 1} :> own{size - 1}(X).\n{each}"


def body(size: int) -> str:
    goals = ",\n".join(f"next(X{i}, X{i + 1})" for i in range(size))
    return f"answer(X{size}) :- X0 = 0,\n{goals}.\nnext(X, Y) :- Y is X + 1.\n"


def term(size: int) -> str:
    return (
        f"answer(X) :- nest(z, T), depth(T, 0, X).\nnest(Z, {'s(' * size}Z{')' * size}).\n"
        "depth(z, X, X).\ndepth(s(T), N, X) :- M is N + 1, depth(T, M, X).\n"
    )


def disjunction(size: int) -> str:
    branches = "\n; ".join(f"K = k{i}, X = {i + 1}" for i in range(size))
    return f"answer(X) :- d(k{size - 1}, X).\nd(K, X) :- ( {branches} ).\n"


def conditions(size: int) -> str:
    branches = "\n; ".join(f"N < {i + 1} -> X = {i + 1}" for i in range(size))
    return f"answer(X) :- band({size - 1}, X).\nband(N, X) :- ( {branches} ; X = none ).\n"


def tests(size: int) -> str:
    goals = ",\n".join(f"( X{i} >= 0 -> X{i + 1} is X{i} + 1 ; X{i + 1} = 0 )" for i in range(size))
    return f"answer(X{size}) :- X0 = 0,\n{goals}.\n"


def negations(size: int) -> str:
    nots = "\\+ " * (size // 2 * 2)
    return f"answer(X) :- X = {size}, {nots} known(X).\nknown({size}).\nknown(0).\n"


def facts(size: int) -> str:
    rows = "".join(f"f(k{i}, c{i % 100}, {i + 1}).\n" for i in range(size))
    return f"answer(X) :- f(k{size - 1}, _, X).\n{rows}"


SHAPES: dict[Shape, int] = {
    predicates: 1000,
    rules: 1000,
    recursion: 400,
    loops: 500,
    units: 500,
    body: 1500,
    term: 2400,
    disjunction: 1500,
    conditions: 1500,
    tests: 1000,
    negations: 2000,
    facts: 20000,
}
