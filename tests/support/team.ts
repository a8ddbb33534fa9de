import { expect } from "@playwright/test";
import { fingerprintOf } from "../../src/model/fingerprint.ts";

/** A team's profile for the test site, whose one rule says `message`. */
export const teamProfile = (message, more = {}) => ({
  name: "Tickets",
  sites: ["127.0.0.1"],
  forms: [{ fields: { ticket: { rules: "required|digits_only", messages: { "*": message } } } }],
  ...more,
});

export const teamFile = (profiles, note) => JSON.stringify({ formproof: 1, note, profiles: [profiles].flat() });

/** Serves a team file as a static server does, with an ETag and 304. `serve` takes another text, or a handler. */
export function publish(site, first, path = "/team.json") {
  let content = first;
  const requests = [];
  const url = site.add(path, (request, response) => {
    requests.push(request.headers);
    if (typeof content === "function") return content(response, request);
    const etag = `"${fingerprintOf(content)}"`;
    if (request.headers["if-none-match"] === etag) return response.writeHead(304, { etag }).end();
    return response.writeHead(200, { etag, "content-type": "application/json" }).end(content);
  });
  return { url, id: fingerprintOf(url), requests, serve: (next) => (content = next) };
}

/** Follows it without the options page, in either browser. */
export async function follow({ send }, { url, id, serve }) {
  await send("followTeam", { url, fetched: await send("previewTeam", { url }) });
  const team = async () => (await send("readStore")).teams.find((each) => each.id === id);
  return {
    team,
    async update(next) {
      if (next !== undefined) serve(next);
      return send("checkTeam", { id });
    },
    async says(message) {
      await expect.poll(async () => (await team()).copy.profiles[0].forms[0].fields.ticket.messages["*"]).toBe(message);
    },
  };
}

/** What a server may do in place of giving the file, and words that the message must have. */
export const FAILURES = {
  "a server error": [(response) => response.writeHead(500).end(), "HTTP 500"],
  "a missing file": [(response) => response.writeHead(404).end(), "no file at this address"],
  "a refusal": [(response) => response.writeHead(403).end(), "Log in"],
  "no content": [(response) => response.writeHead(204).end(), "HTTP 204"],
  "a log-in page": ["\ufeff\n<!doctype html><title>Sign in</title>", "web page in place of the file"],
  "an empty file": ["", "empty"],
  "a file that is cut short": [teamFile(teamProfile("x")).slice(0, 60), "line 1"],
  "one bad profile among good ones": [
    teamFile([teamProfile("x"), { name: "B", sites: ["127.0.0.1"], forms: [{ fields: { a: "requierd" } }] }]),
    "requierd",
  ],
  "a broken selector": [teamFile(teamProfile("x", { forms: [{ selector: "form[", fields: {} }] })), "form["],
  "a newer format": ['{"formproof": 2, "profiles": []}', "newer format"],
  "a dropped connection": [(response) => response.destroy(), "could not be reached"],
  "a connection that breaks halfway": [
    (response) =>
      response
        .writeHead(200, { "content-length": 9000, "content-type": "application/json" })
        .write(" ".repeat(4000), () => setTimeout(() => response.destroy(), 200)),
    "connection broke",
  ],
  "a redirect in a circle": [
    (response) => response.writeHead(302, { location: "/team.json" }).end(),
    "redirects in a circle",
  ],
  "a file without end": [
    (response) => {
      const more = () => !response.destroyed && response.write(" ".repeat(2 ** 20), more);
      more();
    },
    "larger than 5 MB",
  ],
};

export async function expectEachFailureKeepsTheCopy(browser, site) {
  const followed = await follow(browser, publish(site, teamFile(teamProfile("Good"))));
  for (const [name, [answer, words]] of Object.entries(FAILURES)) {
    expect(await followed.update(answer), name).toBe("failed");
    expect((await followed.team()).check.failure.reasons.join(), name).toContain(words);
    await followed.says("Good");
  }
  expect(await followed.update(teamFile(teamProfile("Good")))).toBe("unchanged");
  expect((await followed.team()).check.failure).toBeUndefined();
}
