/** `digits` must be ASCII digits and nothing else. */
export function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const digit = Number(digits[digits.length - 1 - place]);
    sum += place % 2 ? ((digit * 2) % 10) + (digit > 4 ? 1 : 0) : digit;
  }
  return sum % 10 === 0;
}
