import assert from "node:assert/strict";
import { test } from "node:test";
import { open, shows } from "./session.js";

const people = '{"name":"Ann","age":41}\n{"name":"Bo","age":27}\n{"name":"Cy","age":35}\n';
const stage = (page, number) => page.getByLabel(`Stage ${number}`, { exact: true });

test("a typed pipeline shows its result, each stage's data and the plan; finishing prints it", async (t) => {
  const { page, ended } = await open(t, { args: ["-s", "-c"], input: people });
  await stage(page, 1).pressSequentially("filter (.age > 30)\npluck \\name");
  await shows(page, "#output", '["Ann","Cy"]');
  await shows(page, "#input .summary", "Input: list of 3 items");
  await shows(page, ".stage .summary", "list of 2 items");
  await shows(page, "#plan", /age/);
  await page.reload();
  await page.getByLabel("Output type").selectOption("raw");
  await page.getByLabel("Compact").uncheck();
  await page.getByRole("button", { name: "Finish" }).click();
  await shows(page, "#done h2", "Finished");
  const { status, stdout } = await ended;
  assert.deepEqual({ status, stdout }, { status: 0, stdout: "Ann\nCy\n" });
});

test("a mistake is underlined in its stage", async (t) => {
  const { page } = await open(t, { args: ["--js", "identity", "identity"], input: people });
  await stage(page, 2).fill("x => x.age + * 2");
  await shows(page, ".stage:nth-child(2) mark", "*");
  await shows(page, ".stage:nth-child(2) .problem", "expected an expression but found '*'");
  assert.ok(await page.getByRole("button", { name: "Finish" }).isDisabled());
  await stage(page, 1).fill("");
  await stage(page, 2).fill("porp('age')");
  await shows(page, ".stage:nth-child(2) mark", "porp");
  await shows(page, ".stage:nth-child(2) .problem", /did you mean 'prop'/);
  await stage(page, 2).fill("x => x.boss.name");
  await shows(page, ".stage:nth-child(2) .problem", /undefined/);
});

test("functions and fields are completed, and functions documented", async (t) => {
  const { page } = await open(t, { args: ["-s", "-c"], input: people });
  await shows(page, "#output", /Ann/);
  await stage(page, 1).pressSequentially("sort-b");
  await shows(page, "#doc-name", "sortBy");
  await page.keyboard.press("Tab");
  await page.keyboard.type(" (.ag");
  await page.keyboard.press("Tab");
  await page.keyboard.type(")");
  assert.equal(await stage(page, 1).inputValue(), "sort-by (.age)");
  await shows(page, "#output", /Bo.*Cy.*Ann/);
});

test("the pipeline is copied as a command and as an annotation, and translated", async (t) => {
  const stages = ["filter (.age > 30)", "pluck 'name'"];
  const { page } = await open(t, { args: ["-s", ...stages], input: people });
  const copied = async (name) => {
    await page.getByRole("button", { name }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    await page.getByRole("button", { name }).waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  assert.equal(await copied("Copy as shell command"), `ramjet --slurp 'filter (.age > 30)' "pluck 'name'"`);
  assert.equal(await copied("Copy as @Pipe"), `@Pipe({"filter(it => it.age > 30)", "pluck('name')"})`);
  await page.getByLabel("Syntax").selectOption("js");
  assert.equal(await stage(page, 1).inputValue(), "filter(it => it.age > 30)");
  await page.getByLabel("Syntax").selectOption("ls");
  assert.equal(await stage(page, 1).inputValue(), stages[0]);
});

test("markup in the data is shown as text", async (t) => {
  const markup = "<script>document.title='ran'</script><img src=x>";
  const { page } = await open(t, { args: ["-R", ".html"], input: JSON.stringify({ html: markup }) });
  await shows(page, "#output", markup);
  await stage(page, 1).fill("-> throw new Error it.html");
  await shows(page, ".stage .problem", /<script>/);
  assert.equal(await page.locator("main script, main img").count(), 0);
  assert.equal(await page.title(), "Ramjet");
});

test("a request without the token is refused", async (t) => {
  const { page, address } = await open(t, { input: people });
  const bare = await page.context().browser().newPage();
  assert.equal((await bare.goto(new URL("/", address).href)).status(), 403);
  await bare.close();
});

test("a runaway pipeline is stopped, and the page goes on working", async (t) => {
  const { page } = await open(t, { args: ["--js", "x => { while (true); }"], input: "1" });
  await shows(page, "#failure", /stopped after 5 seconds/);
  await stage(page, 1).fill("x => { for (;;); }");
  await stage(page, 1).fill("inc");
  await shows(page, "#output", "2");
});

test("large input is previewed as a sample, and finishing reads all of it", async (t) => {
  const input = `[${Array(100_000).fill(`{"n":1,"pad":"${"x".repeat(90)}"}`)}]`;
  const { page, ended } = await open(t, { args: ["pluck \\n", "sum"], input });
  await shows(page, "#sample", /runs on a sample/);
  await shows(page, "#output", /^1\d{4}$/);
  await stage(page, 1).press("Control+Enter");
  assert.equal((await ended).stdout, "100000\n");
});

test("input that is still arriving is previewed as it comes", async (t) => {
  const { page, stdin } = await open(t, { args: ["-s", "sum"], input: "1\n2\n3\n", keepOpen: true });
  await shows(page, "#output", "6");
  await shows(page, "#sample", /still arriving/);
  stdin.end("4\n");
  await shows(page, "#output", "10");
});
