import { expect, test } from "vitest";
import { addressOf, isAllowedOrigin, isFromThisMachine } from "./forwarded.ts";

const request = (headers) => ({ headers, socket: { remoteAddress: "::ffff:192.0.2.1" } });
const trust = (trustedProxies) => ({ trustedProxies, allowedOrigins: ["https://friend.example"] });

test.each([
  ["203.0.113.7", ["203.0.113.7", "203.0.113.7:50123", "1.1.1.1,203.0.113.7 ", '"203.0.113.7:1"', "203.0.113.7,"]],
  ["203.0.113.7", ["::ffff:203.0.113.7", "[::FFFF:cb00:7107]:9", "64:ff9b::203.0.113.7", "::ffff:203.0.113.7:80"]],
  ["2001:db8:0:0", ["2001:DB8::1", "[2001:db8::2]", "[2001:0db8::3]:443", "2001:db8::4%eth0", "2001:db8::1.2.3.4"]],
  ["2001:db8:0:0", ["2001:db8::5:50123", "2001:db8:0:0:1:2:3:4:80"]],
  ["192.0.2.1", ["unknown", "_hidden7", "", "203.0.113.7, nonsense", "[]"]],
])("behind a proxy these all count as %s", (address, forms) => {
  for (const form of forms) expect(addressOf(request({ "x-forwarded-for": form }), trust(1)), form).toBe(address);
});

test("only as many hops are believed as there are proxies, and Forwarded only where the older header is absent", () => {
  const forwarded = 'for="open, For="[2001:db8::1]:4711";proto=https, by=x; for=10.0.0.2';
  const listed = { forwarded, "x-forwarded-for": "1.1.1.1, 2.2.2.2" };
  const counted = (headers) => [0, 1, 2].map((proxies) => addressOf(request(headers), trust(proxies)));
  expect(counted(listed)).toEqual(["192.0.2.1", "2.2.2.2", "1.1.1.1"]);
  expect(counted({ forwarded })).toEqual(["192.0.2.1", "10.0.0.2", "2001:db8:0:0"]);
});

test.each([
  ["https://game.example", { host: "GAME.example:443" }, "always"],
  ["http://game.example:80/", { host: "game.example." }, "always"],
  ["ws://[::1]:2567", { host: "[0:0::1]:2567" }, "always"],
  ["https://FRIEND.example:443", { host: "game.example" }, "always"],
  ["https://game.example https://friend.example", { host: "game.example" }, "always"],
  ["https://game.example:8443", { host: "game.example" }, "behind a proxy"],
  ["https://game.example", { host: "game.example:80" }, "behind a proxy"],
  ["https://game.example", { host: "127.0.0.1:2567", "x-forwarded-host": "game.example, lb" }, "behind a proxy"],
  ["https://game.example:81", { host: "app", forwarded: 'for=x;host="game.example:81"' }, "behind a proxy"],
  ["https://game.example:81", { host: "game.example:82" }, "never"],
  ["https://game.example https://other.example", { host: "game.example" }, "never"],
  ["https://game.example.other.example", { host: "game.example" }, "never"],
  ["https://other.example", { host: "game.example@other.example" }, "never"],
  ["null", { host: "game.example" }, "never"],
  ["null", {}, "never"],
])("a page at %s with %j is let in %s", (origin, headers, when) => {
  const answers = [0, 1].map((proxies) => isAllowedOrigin(request({ origin, ...headers }), trust(proxies)));
  expect(answers).toEqual([when === "always", when !== "never"]);
});

test.each([
  ["::ffff:127.0.0.1", { host: "localhost:2567" }, true],
  ["::1", { host: "[::1]:2567" }, true],
  ["192.0.2.7", { host: "localhost:2567" }, false],
  ["127.0.0.1", { host: "localhost.example.org" }, false],
  ["127.0.0.1", { host: "127.0.0.1:2567", "x-forwarded-for": "192.0.2.7" }, false],
])("a request from %s with %o is from this machine: %s", (remoteAddress, headers, expected) => {
  expect(isFromThisMachine({ headers, socket: { remoteAddress } })).toBe(expected);
});
