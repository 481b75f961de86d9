/** Spreadsheets show no more, which hides that 0.1 + 0.2 is stored as 0.30000000000000004. */
const SIGNIFICANT_DIGITS = 15;

/** A stored number as a person would write it. A whole one keeps every digit: it may be an id. */
export function numberText(stored: string): string {
  const number = Number(stored);
  if (/^-?\d*$/.test(stored) || !Number.isFinite(number)) return stored;
  return String(Number(number.toPrecision(SIGNIFICANT_DIGITS)));
}

/** A time of day or a duration, such as `09:30:00` or `36:00:00`. */
export function timeText(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  return (seconds < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** A date in ISO 8601, as `2024-01-31`, or `2024-01-31 09:30:00` if it has a time. */
export function isoDateText(iso: string): string {
  return iso
    .replace(/T00:00:00(?:\.0+)?Z?$/, '')
    .replace(/T([\d:]+)(?:\.\d+)?Z?/, ' $1')
    .trim();
}
