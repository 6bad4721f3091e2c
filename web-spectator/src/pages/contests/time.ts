/** Times as people read and type them, in the browser's own time zone. */

export function timeZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** "Sat 2 Jan, 16:00 CET". */
export function moment(time: string): string {
  return new Date(time).toLocaleString("en-GB", {
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
  });
}

/** The value of a `datetime-local` field. */
export function toField(time: string | number): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The instant that such a field names. */
export function fromField(value: string): string {
  const time = new Date(value).toISOString();
  if (toField(time) !== value.slice(0, 16)) {
    throw new Error(`The clocks skip ${value.replace("T", " ")} in ${timeZone()}.`);
  }
  return time;
}

/** "4:05", "1:04:05" or "3d 4h". It reads 0:00 only when the time is up. */
export function remaining(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000));
  const hours = Math.floor(seconds / 3600);
  if (hours >= 48) return `${Math.floor(hours / 24)}d ${hours % 24}h`;
  const minutes = Math.floor(seconds / 60) % 60;
  const twoDigits = (value: number) => String(value).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}
