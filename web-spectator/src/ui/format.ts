const UNITS = [
  ["day", 86_400],
  ["hour", 3_600],
  ["minute", 60],
] as const;

/** "3 minutes ago", or "in 2 hours", for an ISO 8601 time. */
export function timeAgo(time: string): string {
  const seconds = (Date.parse(time) - Date.now()) / 1000;
  const found = UNITS.find(([, length]) => Math.abs(seconds) >= length);
  if (!found) return "just now";
  return new Intl.RelativeTimeFormat("en").format(Math.trunc(seconds / found[1]), found[0]);
}

export function count(value: number): string {
  return value.toLocaleString("en");
}

/** "1.5 MB", in powers of 1,000. */
export function bytes(size: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, size)) / 3));
  const figure = (size / 1000 ** power).toLocaleString("en", { maximumFractionDigits: 1 });
  return `${figure} ${["", "k", "M", "G", "T"][power] ?? ""}B`;
}

export function plural(number: number, one: string, many = `${one}s`): string {
  return `${count(number)} ${number === 1 ? one : many}`;
}

/** "health-potion" or "enter_portal" as words. */
export function words(name: string): string {
  return name.replace(/[-_]/g, " ");
}

export function capitalised(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
