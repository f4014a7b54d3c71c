/** Any of the three forms in RFC 9110 §5.6.7, in ms since 1970. `Date.parse` alone would accept "1". */
export function parseHttpDate(value: string | undefined): number | undefined {
  const text = value ?? '';
  const zoned =
    /^(?:[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4}|[A-Z][a-z]{2,5}day, \d\d-[A-Z][a-z]{2}-\d\d) \d\d:\d\d:\d\d GMT$/.test(
      text,
    );
  const asctime = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/.test(text);
  const time = zoned || asctime ? Date.parse(asctime ? `${text} GMT` : text) : Number.NaN;
  return Number.isNaN(time) ? undefined : time;
}
