// The lessons as web pages, in a real browser. scripts/test-pages.sh runs this.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const axe = require("axe-core");
const { chromium } = require("playwright-core");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ziglab-pages-"));
const fixture = (name) => path.join(__dirname, "..", "data", "lessons", name);
const ziglab = (...words) => execFileSync(process.env.ZIGLAB, words, { cwd: folder, encoding: "utf8" });
const phone = { viewport: { width: 360, height: 740 } };
let browser;

before(async () => {
  ziglab("handout", fixture("version-1.md"), "-o", "first.html");
  ziglab("handout", fixture("version-2.md"), "-o", "second.html");
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
});

after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

// Fails on any script error, and on any request but for the page itself.
async function visit(name, options, act) {
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  const address = pathToFileURL(path.join(folder, name)).href;
  const faults = [];
  page.setDefaultTimeout(20000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === address || request.url().startsWith("data:") || faults.push(request.url()));
  await page.goto(address);
  if (options.javaScriptEnabled !== false) {
    await page.waitForFunction(() => document.querySelector("figure:has(data) img") === null);
  }
  await act(page);
  await context.close();
  assert.deepEqual(faults, [], name);
}

async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => {
    document.querySelectorAll("details").forEach((fold) => (fold.open = true));
    document.querySelectorAll("fieldset").forEach((question) => question.classList.add("answered"));
    return window.axe.run({ resultTypes: ["violations"] });
  });
  return found.violations.map((each) => `${each.id}: ${each.nodes[0].html.slice(0, 100)}`);
}

const picture = (figure) => figure.locator("canvas").evaluate((canvas) => canvas.toDataURL());

test("every page of the course is small, accessible and fits a phone", async () => {
  ziglab("handout", "--course", "-o", "course");
  const names = fs.readdirSync(path.join(folder, "course"));
  assert.equal(names.length, ziglab("list", "lessons").trim().split("\n").length + 1);
  await visit("course/index.html", phone, async (page) => {
    const links = await page.locator("a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    assert.deepEqual([...links, "index.html"].sort(), names.sort());
  });
  const faults = [];
  for (const name of [...names.map((each) => `course/${each}`), "first.html", "second.html"]) {
    assert.ok(fs.statSync(path.join(folder, name)).size < 5e6, name);
    await visit(name, phone, async (page) => {
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      const found = [...(await violations(page)), ...(width > 360 ? [`${width} pixels wide`] : [])];
      faults.push(...found.map((each) => `${name}: ${each}`));
    });
  }
  assert.deepEqual(faults, []);
});

test("the check for violations can fail", async () => {
  await visit("first.html", {}, async (page) => {
    await page.evaluate(() => document.querySelector("img").removeAttribute("alt"));
    assert.match((await violations(page)).join(), /image-alt/);
  });
});

test("a recording steps through an attempt by keyboard, and plays", async () => {
  await visit("second.html", {}, async (page) => {
    const figure = page.locator("#step-2 figure[data-forwards]").first();
    assert.match(await figure.locator("figcaption").textContent(), /A recording/);
    const start = await picture(figure);
    await figure.getByRole("button", { name: "Step" }).press("Enter");
    assert.match(await figure.locator("output").textContent(), /^2 of 7.*random layer/);
    assert.notEqual(await picture(figure), start);
    await figure.getByRole("slider").press("End");
    assert.match(await figure.locator("canvas").getAttribute("aria-label"), /y < f\(x\).*gives yes/);
    await figure.getByRole("slider").press("Home");
    assert.equal(await picture(figure), start);
    await figure.getByRole("button", { name: "Play" }).press("Space");
    await figure.getByText("3 of 7").waitFor();
  });
});

test("nothing moves by itself, and with reduced motion playing is slow", async () => {
  await visit("second.html", { reducedMotion: "reduce" }, async (page) => {
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60000);
    const figure = page.locator("#step-1 figure").last();
    assert.equal(await page.getByRole("button", { name: "Pause" }).count(), 0);
    await figure.getByRole("button", { name: "Play" }).press("Enter");
    await page.clock.runFor(1000);
    assert.match(await figure.locator("output").textContent(), /^1 of/);
    await page.clock.runFor(300);
    assert.match(await figure.locator("output").textContent(), /^2 of/);
  });
});

for (const javaScriptEnabled of [true, false]) {
  test(`a question explains itself, with scripts ${javaScriptEnabled ? "on" : "off"}`, async () => {
    await visit("first.html", { javaScriptEnabled }, async (page) => {
      const why = page.locator(".why").first();
      assert.equal(await why.isVisible(), false);
      assert.equal(await page.getByText("This waits").isVisible(), false);
      await page.getByRole("radio", { name: "rises" }).press("Space");
      assert.match(await why.innerText(), /Not quite.*fit better/);
      assert.equal(await page.getByText("This waits").isVisible(), javaScriptEnabled);
      assert.match(await page.locator("img").first().getAttribute("alt"), /n is 16.*2,000/);
      assert.ok((await page.locator("math mfrac").count()) > 2);
      assert.match(await page.locator(".live").last().textContent(), /ziglab version-1.md --step 5/);
    });
  });
}

test("only the teacher's copy has the solutions, and both have the glossary", () => {
  ziglab("handout", fixture("version-2.md"), "--answers", "-o", "teacher.html");
  const [students, teachers] = ["second.html", "teacher.html"].map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
  assert.ok(teachers.includes("It is 83.40%") && !students.includes("It is 83.40%"));
  assert.ok(students.includes('href="#term-density"') && students.includes('id="term-density"'));
});

test("a teacher's text stays text", async () => {
  const words = `</script></title><img src=x> "a" &lt`;
  const lesson = `---\ntitle: ${words}\nsummary: ${words}\n---\n# ${words}\n\n\`\`\`scene\nlabel core: ${words}\n\`\`\`\n\n${words} $\\text{</math><b>}$\n\n- [x] ${words}\n- [ ] b\n\n\`\`\`\n${words}\n\`\`\`\n`;
  fs.writeFileSync(path.join(folder, "a <b>'s.md"), lesson);
  ziglab("handout", "a <b>'s.md", "-o", "odd.html");
  await visit("odd.html", {}, async (page) => {
    assert.equal(await page.title(), words);
    assert.equal((await page.locator("main").textContent()).split(words).length - 1, 6);
    assert.ok((await page.locator("img").getAttribute("alt")).includes(words));
    assert.equal(await page.locator("b, script").count(), 1);
  });
});

test("printing leaves out the controls", async () => {
  await visit("second.html", {}, async (page) => {
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator(".controls").first().isVisible(), false);
    assert.equal(await page.locator("canvas").first().isVisible(), true);
  });
});
