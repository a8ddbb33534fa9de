/**
 * A page's address, fit for a report. A form sent by GET puts its values in the query, and by the next page
 * nothing tells them from other parameters, so all values go. So do credentials, and tokens in the path or fragment.
 */
export function withoutSecrets(address: string): string {
  const url = URL.parse(address);
  if (!url) return "";
  if (url.protocol === "data:") return "data:";
  url.username = "";
  url.password = "";
  return url.href.replace(/([?#&;][^?#&;=]*=)[^#&]+/g, "$1");
}
