import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { open, shows } from "./session.js";

const fit = ["fit", "--outline", "0,0,800,600"];
const design = [
  { name: "<b>logo</b>", x: 100, y: 100, width: 200, height: 100, style: { fill: "red" } },
  { name: "photo", x: 450, y: 20, width: 300, height: 100 },
];
const input = JSON.stringify(design);
const INSIDE = "All 2 shapes are inside the outline";
const OUTSIDE = "1 of 2 shapes is outside the outline";

const shape = (index) => `[data-index="${index}"]`;
const value = async (page, name) => Number(await page.locator(`#${name}`).inputValue());

async function centre(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, selector, right, down) {
  const { x, y } = await centre(page, selector);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 5 });
  await page.mouse.up();
}

async function outlineColour(page) {
  const stroke = await page.locator("#outline").evaluate((outline) => getComputedStyle(outline).stroke);
  const [red, , blue] = stroke.match(/\d+/g).map(Number);
  return red > 2 * blue ? "red" : blue > 2 * red ? "blue" : stroke;
}

test("dragging a shape out turns the outline red, and saving keeps its other fields", async (t) => {
  const { page, ended } = await open(t, { args: fit, input });
  await shows(page, "#verdict", INSIDE);
  assert.equal(await outlineColour(page), "blue");
  await drag(page, shape(0), -170, 0);
  await shows(page, "#verdict", OUTSIDE);
  assert.equal(await outlineColour(page), "red");
  await shows(page, "#offenders", "0 · <b>logo</b>");
  assert.equal(await page.locator("polygon.outside").getAttribute("data-index"), "0");

  const expected = [{ ...design[0], x: await value(page, "x") }, design[1]];
  assert.ok(expected[0].x < 0);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  assert.deepEqual(JSON.parse(await readFile(await download.path(), "utf8")), expected);
  await page.click("#finish");
  const { status, stdout } = await ended;
  assert.deepEqual([status, JSON.parse(stdout)], [1, expected]);
});

for (const options of [[], ["--pivot", "top-left", "--radians"]]) {
  test(`handles turn a shape, and resize it about its opposite corner ${options.join(" ")}`, async (t) => {
    const { page } = await open(t, { args: [...fit, ...options], input });
    await page.click(shape(1));
    await drag(page, "#handle-turn", -90, -10);
    await shows(page, "#verdict", OUTSIDE);
    const anchor = await centre(page, "#handle-2");
    const corner = await centre(page, "#handle-0");
    await drag(page, "#handle-0", 10, 30);
    const near = (a, b) => assert.ok(Math.hypot(a.x - b.x, a.y - b.y) < 2, JSON.stringify([a, b]));
    near(await centre(page, "#handle-2"), anchor);
    near(await centre(page, "#handle-0"), { x: corner.x + 10, y: corner.y + 30 });
    await page.click("#undo");
    await page.click("#undo");
    await shows(page, "#verdict", INSIDE);
  });
}

test("the keyboard selects, moves, turns and resizes", async (t) => {
  const { page } = await open(t, { args: fit, input });
  await shows(page, "#verdict", INSIDE);
  for (const key of ["n", "n", "Shift+ArrowUp", "Shift+ArrowUp"]) await page.press("#board", key);
  assert.equal(await value(page, "y"), 0);
  await shows(page, "#verdict", INSIDE);
  for (const key of ["w", "r"]) await page.press("#board", key);
  assert.deepEqual([await value(page, "width"), await value(page, "angle")], [305, 5]);
  await shows(page, "#verdict", OUTSIDE);
  await page.fill("#y", "200");
  await shows(page, "#verdict", INSIDE);
});

test("a finger drags a shape on a phone", async (t) => {
  const context = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } };
  const { page } = await open(t, { args: fit, input, context });
  await shows(page, "#verdict", INSIDE);
  const { x, y } = await centre(page, shape(0));
  const device = await page.context().newCDPSession(page);
  await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x - 70, y }] });
  await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await shows(page, "#verdict", OUTSIDE);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test("one of 5,000 shapes can be dragged out", async (t) => {
  const grid = Array.from({ length: 5000 }, (_, i) => ({
    x: (i % 100) * 8,
    y: Math.floor(i / 100) * 12,
    width: 7,
    height: 11,
  }));
  const { page } = await open(t, { args: fit, input: JSON.stringify(grid) });
  await shows(page, "#verdict", "All 5,000 shapes are inside the outline");
  await page.click(shape(2500));
  await drag(page, shape(2500), -30, 0);
  assert.equal(await value(page, "width"), 7);
  await shows(page, "#offenders", "Shape 2500");
});
