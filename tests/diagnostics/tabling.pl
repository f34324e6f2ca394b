:- table total(_, sum).
:- table best(_, smallest).
:- table merged(_, lattice(join/2)).
:- table 7.
:- table path(_, min), path/2.
