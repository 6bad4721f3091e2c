/** The outages that keep parts of the page from being fresh, so that the shell can name them once. */
import { useEffect, useState } from "preact/hooks";
import { causeOf, isOutage } from "./client";

const reports = new Set<{ message: string }>();
const changes = new EventTarget();

/** Reports the error, if it is an outage, for as long as the caller passes it. */
export function useReportOutage(error: unknown): void {
  const message = isOutage(error) ? causeOf(error) : undefined;
  useEffect(() => {
    if (!message) return;
    const report = { message };
    reports.add(report);
    changes.dispatchEvent(new Event("change"));
    return () => {
      reports.delete(report);
      changes.dispatchEvent(new Event("change"));
    };
  }, [message]);
}

/** The different messages that are reported now. */
export function useOutages(): string[] {
  const [messages, setMessages] = useState<string[]>([]);
  useEffect(() => {
    const read = () => setMessages([...new Set(Array.from(reports, ({ message }) => message))]);
    changes.addEventListener("change", read);
    return () => changes.removeEventListener("change", read);
  }, []);
  return messages;
}
