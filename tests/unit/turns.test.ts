import { expect, test } from "vitest";
import { takingTurns } from "../../src/model/turns.ts";

test("work waits for the work before it, and goes on after a failure", async () => {
  const inTurn = takingTurns();
  const ended = [];
  const slow = inTurn(async () => {
    await new Promise((resolve) => setImmediate(resolve));
    ended.push("slow");
    throw new Error("refused");
  });
  const quick = inTurn(async () => {
    ended.push("quick");
    return 7;
  });
  await expect(slow).rejects.toThrow("refused");
  expect(await quick).toBe(7);
  expect(ended).toEqual(["slow", "quick"]);
});
