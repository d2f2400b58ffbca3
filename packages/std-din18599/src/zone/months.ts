/** Twelve places for a loop to fill. The fraction makes it an array of doubles from the start. */
export const noMonths = (): number[] => [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
