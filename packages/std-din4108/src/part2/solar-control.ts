/** The greatest g-value of solar control glass. */
export const SOLAR_CONTROL = 0.4;
