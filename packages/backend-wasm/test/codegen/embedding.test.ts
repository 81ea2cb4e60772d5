import fc from "fast-check";
import { expect, test } from "vitest";
import { fromText } from "../../dist/glue/loading.js";
import { embed } from "../../dist/module/embedding.js";

test("embedded bytes come back, from text that is safe in any script", () => {
  const roundTrip = fc.property(fc.uint8Array({ maxLength: 2000, size: "max" }), (bytes) => {
    const text = embed(bytes);
    expect(fromText(text)).toEqual(bytes);
    expect(text).not.toMatch(/[^ -~]|["'</]/);
  });
  fc.assert(roundTrip, { examples: [[Uint8Array.from({ length: 256 }, (_, byte) => byte)]] });
});
