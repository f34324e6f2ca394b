exempt:
  values:
    2020-01-01: {value: [ferry, tug]}
by_length:
  brackets:
    - threshold: {2020-01-01: {value: 10}, 2022-01-01: {value: null}}
      rate: {2020-01-01: {value: 1.5}}
    - threshold: {2020-01-01: {value: 0}}
      rate: {2020-01-01: {value: 1}}
flat:
  brackets:
    - threshold: {2020-01-01: {value: 0}}
      amount: {2020-01-01: {value: 1_200}}
