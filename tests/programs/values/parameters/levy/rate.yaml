description: Harbour levy
metadata:
  reference:
    2021-07-01: {title: Harbour order 4}
values:
  2021-07-01: {value: 0.025}
  2019-01-01: 0.02
  2022-01-01: expected
  2023-01-01: {value: null}
