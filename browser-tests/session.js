import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, before } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("..", import.meta.url));
let browser;

before(async () => (browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" })));
after(() => browser?.close());

/** Starts `ramjet --interactive` and opens its page. The test fails if the page throws or asks another server. */
export async function open(test, { args = [], input = "", keepOpen = false, context = {} }) {
  const child = spawn(process.env.RAMJET ?? "./ramjet", ["--interactive", "--no-open", ...args], { cwd: root });
  test.after(() => child.kill());
  const streams = { stdout: "", stderr: "" };
  for (const name of Object.keys(streams))
    child[name].setEncoding("utf8").on("data", (text) => (streams[name] += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...streams }));
  // Unless a test finishes, the command is stopped with input still unread.
  child.stdin.on("error", (error) => assert.equal(error.code, "EPIPE"));
  child.stdin[keepOpen ? "write" : "end"](input);

  const printed = () => streams.stderr.match(/(http:\S+)\s/)?.[1];
  while (!printed() && child.exitCode === null) await sleep(20);
  const address = printed() ?? assert.fail(streams.stderr);

  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...context });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  return { page, address, ended, stdin: child.stdin };
}

/** Waits until an element's text is the string, or matches the pattern. */
export async function shows(page, selector, expected) {
  const read = async () => (await page.locator(selector).first().textContent()).trim();
  const matches = (text) => (expected instanceof RegExp ? expected.test(text) : text === expected);
  for (let tries = 0; tries < 400 && !matches(await read()); tries++) await sleep(50);
  assert.ok(matches(await read()), `${selector} shows ${(await read()).slice(0, 500)}, not ${expected}`);
  assert.ok(await page.locator(selector).first().isVisible(), `${selector} is hidden`);
}
