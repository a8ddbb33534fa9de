import type { Fetched, Validators } from "../../model/team.ts";
import { hasAccessTo } from "../../platform/access.ts";
import { t, translate } from "../../platform/i18n.ts";
import { readProfileFile } from "../../profiles/file.ts";
import { MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from "../../profiles/limits.ts";
import { describeProblem } from "../../profiles/problem.ts";
import { parsesAsSelector } from "../../profiles/selector-syntax.ts";
import { isLoopback, isSafeSource } from "../../profiles/team/address.ts";
import { retryAfterMs } from "../../profiles/team/timing.ts";

/** Chrome stops a worker whose request takes 30 s. */
const TIMEOUT_SECONDS = 25;
const MOST_REASONS = 5;

export type Download = Fetched | { isUnchanged: true } | Refusal;

interface Refusal {
  reasons: string[];
  waitMs?: number | undefined;
}

function refusal(reason: string): Refusal {
  return { reasons: [reason] };
}

/** With access to the host, the request has the person's cookies, as an intranet may want, and our own validators. */
function withAccess({ etag, lastModified }: Validators): RequestInit {
  const headers = {
    ...(etag && { "if-none-match": etag }),
    ...(lastModified && { "if-modified-since": lastModified }),
  };
  return { headers, credentials: "include", cache: "no-store" };
}

/** What a server that is open to all lets anyone send. Here the browser's cache makes the request conditional. */
const WITHOUT_ACCESS: RequestInit = { credentials: "omit", cache: "no-cache" };

/** A browser gives one error for all of these. A request whose answer may not be read still shows what there was. */
async function whyUnreachable(url: URL, hasAccess: boolean, signal: AbortSignal): Promise<Refusal> {
  const blind: RequestInit = hasAccess
    ? { redirect: "manual", credentials: "include" }
    : { mode: "no-cors", credentials: "omit" };
  const response = await fetch(url, { ...blind, cache: "no-store", signal }).catch(() => undefined);
  signal.throwIfAborted();
  const key =
    response?.type === "opaqueredirect"
      ? "team_badRedirect"
      : response && !hasAccess
        ? "team_noAccess"
        : "team_unreachable";
  return refusal(t(key, { host: url.host }));
}

function refusalByStatus({ status, headers }: Response): Refusal {
  if (status === 401 || status === 403) return refusal(t("team_forbidden", { status }));
  if (status === 404 || status === 410) return refusal(t("team_notFound", { status }));
  const waitMs = retryAfterMs(headers.get("retry-after"), headers.get("date"), Date.now());
  return { ...refusal(t(status === 429 ? "team_busy" : "team_serverError", { status })), waitMs };
}

/** Undefined past the limit, where it stops reading. */
async function bodyOf({ headers, body }: Response): Promise<Uint8Array | undefined> {
  if (Number(headers.get("content-length")) > MAX_FILE_BYTES) return undefined;
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const piece of body ?? []) {
    size += piece.length;
    if (size > MAX_FILE_BYTES) return undefined;
    pieces.push(piece);
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

async function read(response: Response, asked: URL, isConditional: boolean): Promise<Download> {
  const { status, headers, redirected } = response;
  const url = new URL(response.url);
  if (!isSafeSource(url) || (isLoopback(url) && !isLoopback(asked)))
    return refusal(t("team_unsafeRedirect", { host: url.host }));
  if (status === 304 && isConditional) return { isUnchanged: true };
  if (status !== 200 && status !== 203) return refusalByStatus(response);
  const bytes = await bodyOf(response);
  if (!bytes) return refusal(t("profiles_tooLarge", { limit: MAX_FILE_MEGABYTES }));
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) return refusal(t("team_webPage"));
  const edition = readProfileFile(bytes, translate, parsesAsSelector);
  if ("problems" in edition)
    return { reasons: edition.problems.slice(0, MOST_REASONS).map((problem) => describeProblem(problem, translate)) };
  const [etag, lastModified] = ["etag", "last-modified"].map((name) => headers.get(name) ?? undefined);
  // The query of a redirect is often a key that lasts a minute.
  return { edition, etag, lastModified, servedFrom: redirected ? url.origin + url.pathname : undefined };
}

/** Fetches a team file, or with `known` only if it has changed. It never rejects. */
export async function download(address: string, known: Validators = {}): Promise<Download> {
  const url = new URL(address);
  const done = new AbortController();
  const signal = AbortSignal.any([done.signal, AbortSignal.timeout(TIMEOUT_SECONDS * 1000)]);
  const ask = (request: RequestInit): Promise<Response | undefined> =>
    fetch(url, { ...request, signal }).catch(() => undefined);
  try {
    const hasAccess = await hasAccessTo(url);
    // A redirect may lead from a host with access to one without.
    const response = (hasAccess && (await ask(withAccess(known)))) || (await ask(WITHOUT_ACCESS));
    const isConditional = Boolean(known.etag ?? known.lastModified);
    return await (response ? read(response, url, isConditional) : whyUnreachable(url, hasAccess, signal));
  } catch {
    return refusal(signal.aborted ? t("team_timeout", { seconds: TIMEOUT_SECONDS }) : t("team_cutShort"));
  } finally {
    done.abort();
  }
}
