/** In percent, a hair under 0.5, 2 and 3 so that rounding cannot keep a change from its grade. */
const CHANGE_GRADES = [0.5, 2, 3].map((percent) => percent - 1e-9);

/** From -3 to 3. */
export function changeGrade(percent: number): number {
  const size = Math.abs(percent);
  const grade = +(size >= CHANGE_GRADES[0]) + +(size >= CHANGE_GRADES[1]) + +(size >= CHANGE_GRADES[2]);
  return Math.sign(percent) * grade + 0;
}
