// Condenses a test reference year to the outdoor-air states of air handling, and prints them as a list by month.
// Usage: node scripts/air-states.js TRY2010_04_Jahr.dat (the format of Deutscher Wetterdienst, 2010)
import { readFileSync } from 'node:fs';

const STATES = 12;
const [FIRST_HOUR, LAST_HOUR] = [7, 18];
const COLUMNS = { month: 2, hour: 4, temperature: 8, humidity: 10 };
/** K for each g/kg: as enthalpy weighs them. */
const HUMIDITY_WEIGHT = 2.5;

/** @typedef {[temperature: number, humidity: number]} Point */

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => (a[0] - b[0]) ** 2 + (HUMIDITY_WEIGHT * (a[1] - b[1])) ** 2;
/** @type {(points: Point[], axis: 0 | 1) => number} */
const meanAlong = (points, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
/** @type {(points: Point[]) => Point} */
const mean = (points) => [meanAlong(points, 0), meanAlong(points, 1)];

/**
 * k-means from the points farthest apart, so that the extremes keep states of their own and each run gives the same.
 * @param {Point[]} points
 * @returns {[hours: number, ...state: Point][]}
 */
function statesOf(points) {
  let centres = [mean(points)];
  /** @type {(point: Point) => number} */
  const gapTo = (point) => Math.min(...centres.map((centre) => distance(point, centre)));
  while (centres.length < STATES)
    centres.push(points.reduce((far, point) => (gapTo(point) > gapTo(far) ? point : far)));
  /** @type {Point[][]} */
  let groups = [];
  for (let round = 0; round < 100; round++) {
    groups = centres.map(() => []);
    for (const point of points) {
      const distances = centres.map((centre) => distance(point, centre));
      groups[distances.indexOf(Math.min(...distances))]?.push(point);
    }
    groups = groups.filter((group) => group.length > 0);
    centres = groups.map(mean);
  }
  return groups.toSorted((a, b) => meanAlong(a, 0) - meanAlong(b, 0)).map((group) => [group.length, ...mean(group)]);
}

const [file] = process.argv.slice(2);
const rows = (file ? (readFileSync(file, 'latin1').split('***')[1] ?? '') : '')
  .trim()
  .split('\n')
  .map((line) => line.trim().split(/\s+/).map(Number));
if (rows.length !== 8760) {
  console.error('Name a test reference year in the format of 2010, with 8,760 hours after the line "***".');
  process.exit(2);
}

for (let month = 1; month <= 12; month++) {
  const points = rows
    .filter((row) => row[COLUMNS.month] === month)
    .filter(({ [COLUMNS.hour]: hour = 0 }) => hour >= FIRST_HOUR && hour <= LAST_HOUR)
    .map((row) => /** @type {Point} */ ([row[COLUMNS.temperature], row[COLUMNS.humidity]]));
  const states = statesOf(points).flatMap(([hours, ...state]) => [
    hours,
    ...state.map((value) => Number(value.toFixed(1))),
  ]);
  console.log(`[${states.join(', ')}],`);
}
