import { expect, test } from "vitest";
import { serve } from "../../../test/loopback-server.ts";
import { download } from "./download.ts";

// The rest of fetching is tested through the command.

test("reports progress", async () => {
  const seen = [];
  const url = new URL(await serve((_, response) => response.end("12345")));
  await download(url, { onProgress: (...progress) => seen.push(progress) });
  expect(seen.at(-1)).toEqual([5, 5]);
});

test("gives up on a server that falls silent", async () => {
  const url = new URL(await serve((_, response) => response.write("PK")));
  await expect(download(url, { timeoutSeconds: 0.2 })).rejects.toThrow("silent for 0.2 s");
});

test("stops at the size limit when the server names no length", async () => {
  const url = await serve((_, response) => {
    response.write(Buffer.alloc(33 << 20));
    response.end();
  });
  await expect(download(new URL(url), {})).rejects.toThrow("limit of 32 MB");
});
