import { expect, it } from "vitest";
import { assertStoredFilesOpen } from "../stored-files.js";

it("opens every stored result, spec, checkpoint and shard", () => {
  expect(assertStoredFilesOpen().length).toBeGreaterThan(0);
});
