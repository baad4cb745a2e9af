/** The thesis's Table 5.1: hours to complete 700 cars, as mean and standard deviation over 30 sequences. */
export const TABLE_5_1 = [
  { errorLevel: 0, line: [24.01, 0.22], flex: [19.91, 0.01] },
  { errorLevel: 0.25, line: [25.26, 0.52], flex: [19.99, 0.06] },
  { errorLevel: 0.5, line: [26.38, 0.71], flex: [20.07, 0.07] },
  { errorLevel: 1, line: [28.66, 0.85], flex: [20.23, 0.1] },
  { errorLevel: 2, line: [33.01, 1.49], flex: [20.63, 0.14] },
  { errorLevel: 4, line: [40.25, 1.83], flex: [21.41, 0.25] },
  { errorLevel: 8, line: [53.06, 1.75], flex: [23.23, 0.26] },
] as const;
