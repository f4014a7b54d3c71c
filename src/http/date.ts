const IMF_FIXDATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;
const RFC_850_DATE = /^[A-Z][a-z]{2,5}day, \d\d-[A-Z][a-z]{2}-\d\d \d\d:\d\d:\d\d GMT$/;
const ASCTIME_DATE = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;

/** Any of the three forms in RFC 9110 §5.6.7, in ms since 1970. `Date.parse` alone would accept "1". */
export function parseHttpDate(value: string | undefined): number | undefined {
  const text = value ?? '';
  const isAsctime = ASCTIME_DATE.test(text);
  if (!isAsctime && !IMF_FIXDATE.test(text) && !RFC_850_DATE.test(text)) return undefined;
  const time = Date.parse(isAsctime ? `${text} GMT` : text);
  return Number.isNaN(time) ? undefined : time;
}
