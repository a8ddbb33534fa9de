export const DAY_MS = 86_400_000;

/** Gives the calendar day of an instant in a time zone, by default the machine's. */
export function dayReckoner(timeZone: string | undefined): (instant: Date) => number {
  if (timeZone === undefined) {
    return (instant) => Math.floor((instant.getTime() - instant.getTimezoneOffset() * 60_000) / DAY_MS);
  }
  const formatter = new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "numeric", day: "numeric" });
  return (instant) => {
    const parts = formatter.formatToParts(instant);
    const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return Date.UTC(part("year"), part("month") - 1, part("day")) / DAY_MS;
  };
}
