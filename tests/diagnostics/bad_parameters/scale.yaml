brackets:
  - threshold: {2024-01-01: 0}
    average_rate: {2024-01-01: 0.1}
