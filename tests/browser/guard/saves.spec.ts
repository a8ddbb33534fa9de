import { SAVES, testSaves } from "../../fixtures/saves/index.ts";
import { test } from "../../support/guarded.ts";

for (const [topic, cases] of Object.entries(SAVES)) test.describe(topic, () => testSaves(test, cases));
