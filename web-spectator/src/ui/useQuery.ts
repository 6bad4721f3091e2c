import { useLocation } from "preact-iso/router";
import { type Query, withQuery } from "../api/client";

/** The address's query, and a way to change part of it without adding to the history. */
export function useQuery(): [Record<string, string | undefined>, (change: Query) => void] {
  const { path, query, route } = useLocation();
  return [query, (change) => route(withQuery(path, { ...query, ...change }), true)];
}
