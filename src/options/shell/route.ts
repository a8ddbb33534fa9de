import { useEffect, useState } from "preact/hooks";

/** `#/profile/ID?x=y` is the page "profile" with that id and query. The list of profiles is the page "". */
export interface Route {
  page: string;
  id: string;
  query: URLSearchParams;
}

/** Holds the user on a page, and calls `proceed` once they have agreed to leave it. */
type LeaveGuard = (proceed: () => void) => void;

let leaveGuard: LeaveGuard | undefined;

export function setLeaveGuard(guard: LeaveGuard | undefined): void {
  leaveGuard = guard;
}

export function hrefOf(page: string, id?: string): string {
  return id === undefined ? `#/${page}` : `#/${page}/${encodeURIComponent(id)}`;
}

export function navigate(href: string, { replace = false } = {}): void {
  leaveGuard = undefined;
  if (replace) location.replace(href);
  else location.assign(href);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function parseRoute(hash: string): Route {
  const [, page = "", id = "", query] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(hash) ?? [];
  return { page, id: decode(id), query: new URLSearchParams(query) };
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);

  useEffect(() => {
    function follow(): void {
      const target = location.hash;
      if (target === hash) return;
      if (leaveGuard) {
        // The address has changed already, perhaps by the Back button, so it has to be put back.
        history.pushState(null, "", hash);
        leaveGuard(() => navigate(target));
      } else setHash(target);
    }
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [hash]);

  return parseRoute(hash);
}
