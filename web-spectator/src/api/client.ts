/** An answer that was no success. `status` is 0 when the arena could not be reached. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    /** The answer's JSON, which may say more than its message. */
    readonly body: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

/** Whether the arena, or a part of it, is down or overloaded, so that a later try may work. */
export function isOutage(error: unknown): error is ApiError {
  return error instanceof ApiError && [0, 502, 503, 504].includes(error.status);
}

export type Query = Record<string, string | number | boolean | undefined>;

export interface ApiOptions {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Undefined and empty values are left out. */
  query?: Query;
  /** Sent as JSON; makes the default method POST. */
  body?: unknown;
  /** A key or an access token. */
  token?: string;
  /** Makes it safe to send again. */
  idempotencyKey?: string;
  signal?: AbortSignal;
}

export function withQuery(path: string, query: Query = {}): string {
  const pairs = Object.entries(query)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([name, value]) => [name, String(value)]);
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs).toString()}`;
}

/** Calls the arena and gives its successful response, or throws an ApiError. */
export async function request(path: string, options: ApiOptions = {}): Promise<Response> {
  const { query, body, token, idempotencyKey, signal } = options;
  const headers: Record<string, string> = {};
  if (body !== undefined) headers["Content-Type"] = "application/json";
  if (token) headers.Authorization = `Bearer ${token}`;
  if (idempotencyKey) headers["Idempotency-Key"] = idempotencyKey;
  let response: Response;
  try {
    response = await fetch(withQuery(path, query), {
      method: options.method ?? (body === undefined ? "GET" : "POST"),
      body: body === undefined ? undefined : JSON.stringify(body),
      headers,
      signal,
    });
  } catch (cause) {
    if (signal?.aborted) throw cause;
    throw new ApiError("The arena cannot be reached.", 0);
  }
  if (!response.ok) throw await failure(response);
  return response;
}

/** Calls the arena and reads its JSON answer; an empty answer reads as undefined. */
export async function api<T>(path: string, options?: ApiOptions): Promise<T> {
  const text = await (await request(path, options)).text();
  return (text === "" ? undefined : JSON.parse(text)) as T;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An outage's message without its advice to try again, for where the page has other advice. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(" Try again shortly.", "");
}

async function failure(response: Response): Promise<ApiError> {
  const body = (await response.json().catch(() => undefined)) as ApiError["body"] | undefined;
  const message =
    typeof body?.error === "string" ? body.error : `The arena answered ${response.status}.`;
  return new ApiError(message, response.status, body ?? {});
}
