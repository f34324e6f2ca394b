values: [
