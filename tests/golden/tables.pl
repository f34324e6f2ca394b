% A run of 24 ground facts or more becomes indexed data.
square(1, 1). square(2, 4). square(3, 9). square(4, 16).
square(5, 25). square(6, 36). square(7, 49). square(8, 64).
square(9, 81). square(10, 100). square(11, 121). square(12, 144).
square(13, 169). square(14, 196). square(15, 225). square(16, 256).
square(17, 289). square(18, 324). square(19, 361). square(20, 400).
square(21, 441). square(22, 484). square(23, 529). square(24, 576).
