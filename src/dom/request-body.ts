/** A request's body as text. A blob or a stream cannot be read in time. */
export function bodyText(body: unknown): string {
  try {
    if (body instanceof FormData || body instanceof URLSearchParams)
      return [...body].map(([name, value]) => `${name}=${value}`).join("\n");
    if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return new TextDecoder().decode(body as ArrayBuffer);
    return typeof body === "string" ? body : (JSON.stringify(body) ?? "");
  } catch {
    return "";
  }
}
