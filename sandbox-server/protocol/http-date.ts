import { memoize } from './memoize.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = `(?<month>${MONTHS.join('|')})`;
const TIME = '(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d|60)';

/** RFC 9110 §5.6.7: a recipient accepts all three. `Date.parse` would also accept "1" and "May 2030". */
const FORMATS = [
  `${WEEKDAY}, (?<day>\\d\\d) ${MONTH} (?<year>\\d{4}) ${TIME} GMT`,
  `(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (?<day>\\d\\d)-${MONTH}-(?<year>\\d\\d) ${TIME} GMT`,
  `${WEEKDAY} ${MONTH} (?<day>[ \\d]\\d) ${TIME} (?<year>\\d{4})`,
].map((format) => new RegExp(`^${format}$`));

const formatSecond = memoize((second: number) => new Date(second * 1000).toUTCString());

export function formatHttpDate(time: number): string {
  return formatSecond(Math.floor(time / 1000));
}

export function parseHttpDate(value: string | undefined, now: number): number | undefined {
  if (value === undefined) return undefined;
  const parts = FORMATS.map((format) => format.exec(value)?.groups).find(Boolean);
  if (parts === undefined) return undefined;
  const year = parts.year?.length === 2 ? fullYear(Number(parts.year), now) : Number(parts.year);
  const midnight = new Date(Date.UTC(year, MONTHS.indexOf(parts.month ?? ''), Number(parts.day)));
  if (midnight.getUTCDate() !== Number(parts.day)) return undefined;
  return midnight.setUTCHours(Number(parts.hour), Number(parts.minute), Number(parts.second));
}

/** A two-digit year more than 50 years ahead is in the past. */
function fullYear(lastTwo: number, now: number): number {
  const latest = new Date(now).getUTCFullYear() + 50;
  return latest - ((latest - lastTwo) % 100);
}
