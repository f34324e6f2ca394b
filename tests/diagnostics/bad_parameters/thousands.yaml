values:
  2024-01-01: {value: 12,500}
