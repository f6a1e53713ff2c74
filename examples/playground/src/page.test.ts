import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import type { PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { buildPage, launch, serve } from "../testing/browser.js";

const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:";
/** The circle and the hyperbola meet at (√(2 + √3), √(2 − √3)) and its mirror images. */
const [LARGE, SMALL] = [Math.sqrt(2 + Math.sqrt(3)), Math.sqrt(2 - Math.sqrt(3))];
/** It has no root, and each evaluation takes five million sines. */
const SLOW = "sum(i in 1..5000000: sin(i*x)/i^2) = y; x^2 + y^2 = -1";

let browser: Browser;
let server: PreviewServer;
let strictServer: PreviewServer;
let pageErrors: string[] = [];

beforeAll(async () => {
  await buildPage();
  [browser, server, strictServer] = await Promise.all([
    launch(),
    serve(),
    serve({ "Content-Security-Policy": POLICY }),
  ]);
});

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const errors = pageErrors;
  pageErrors = [];
  expect(errors).toEqual([]);
});

afterAll(async () => {
  await Promise.all([browser.close(), server.close(), strictServer.close()]);
});

const addressOf = (host: PreviewServer) => host.resolvedUrls?.local[0] ?? "";

async function open(address = addressOf(server), options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  page.on("pageerror", (error) => pageErrors.push(error.message));
  await page.goto(address);
  await settled(page);
  return page;
}

async function settled(page: Page) {
  await page.locator('body[aria-busy="false"]').waitFor();
}

async function type(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await settled(page);
}

async function choose(page: Page, selector: string, label: string) {
  await page.selectOption(selector, { label });
  await settled(page);
}

async function expectRoot(page: Page, expected: number[]) {
  await settled(page);
  const texts = await page.locator("#verdict output").allTextContents();
  const values = texts.map((text) => Number(text.split("= ")[1].replaceAll("−", "-")));
  expect(values).toEqual(expected.map((value) => expect.closeTo(value, 9)));
}

const startOf = async (page: Page, name: string) =>
  Number(await page.getByLabel(`Start for ${name}`).inputValue());

describe("solving", () => {
  test("shows a typed system typeset, with its Jacobian, root, table and plot", async () => {
    const page = await open();
    await choose(page, "#method", "Newton");
    await type(page, "System", "a^3 = 8\na*b = 1");
    await expectRoot(page, [2, 0.5]);
    expect(await page.locator("#equations math msup").textContent()).toBe("a3");
    expect(await page.locator("#jacobian mtd").allTextContents()).toEqual(["3a2", "0", "b", "a"]);
    const secondRow = await page.locator("#iterations tbody tr").nth(1).locator("td").allTextContents();
    expect(secondRow).toEqual(["1", "2.90e+1", "3.3333333333", "−1.3333333333"]);
    expect(await page.locator("#plot svg text").allTextContents()).toContain("a*b = 1");
  });

  test("switches method, and compares three", async () => {
    const page = await open();
    await choose(page, "#method", "Broyden");
    expect(await page.locator("#plot svg title").textContent()).toMatch(/^broyden: converged/);
    await choose(page, "#method", "Compare three");
    expect(await page.locator("caption").allTextContents()).toEqual([
      "Newton",
      "Broyden",
      "Steepest descent",
    ]);
  });

  test("loads every example, and finds a root in all but the two that are meant to fail", async () => {
    const page = await open();
    const failed = [];
    for (const name of await page.locator("#examples option:not([hidden])").allTextContents()) {
      await choose(page, "#examples", name);
      expect(await page.locator("#error, .temml-error").allTextContents()).toEqual([""]);
      if ((await page.locator(".verdict.bad").count()) > 0) failed.push(name);
    }
    expect(failed).toEqual(["Newton's method in a cycle", "A system with no root"]);
  });

  test("starts where the plot is clicked", async () => {
    const page = await open();
    const tick = (axis: string) =>
      page.locator(`[aria-label="${axis}-axis tick label"]`).first().getByText("−2");
    const [x, y] = await Promise.all([tick("x").boundingBox(), tick("y").boundingBox()]);
    if (!x || !y) throw new Error("The ticks are not on the screen.");
    await page.mouse.click(x.x + x.width / 2 + 60, y.y + y.height / 2);
    await expectRoot(page, [-SMALL, -LARGE]);
    await page.mouse.click(x.x + x.width / 2, y.y + y.height / 2);
    await settled(page);
    expect([await startOf(page, "x"), await startOf(page, "y")]).toEqual([
      expect.closeTo(-2, 0.8),
      expect.closeTo(-2, 0.8),
    ]);
  });

  test("solves in a worker that may not generate code", async () => {
    const page = await open(addressOf(strictServer));
    await expectRoot(page, [LARGE, SMALL]);
    // From a timer, since the debugger's own calls are exempt from the policy.
    const attempt = `new Promise((resolve) => setTimeout(() => {
      try { resolve(new Function("return 'allowed'")()); } catch (error) { resolve(error.name); }
    }))`;
    expect(await page.workers()[0].evaluate(attempt)).toBe("EvalError");
    await choose(page, "#examples", "Bratu's problem");
    expect(await page.locator(".verdict strong").textContent()).toBe("Root");
  });

  test("cancels a long solve, and solves again afterwards", async () => {
    const page = await open();
    const ended = page.workers()[0].waitForEvent("close");
    await page.getByLabel("System").fill(SLOW);
    await page.getByRole("button", { name: "Cancel" }).click();
    await ended;
    expect(await page.locator("#verdict").textContent()).toBe("Cancelled.");
    await type(page, "System", "x^2 = 2");
    await expectRoot(page, [Math.SQRT2]);
  });

  test("solves a system that is too large to typeset", async () => {
    const page = await open();
    await type(page, "System", "sum(i in 1..5000000: x + i) = 0; y = 1; z = 1");
    expect(await page.locator("#jacobian").textContent()).toBe("Too large to typeset.");
    expect(await page.locator("#verdict output").first().textContent()).toBe("x = −2500000.5");
  });

  test("drops a long solve when the system is edited", async () => {
    const page = await open();
    await page.getByLabel("System").fill(SLOW);
    await page.getByText("Solving…").waitFor();
    await type(page, "System", "x^2 = 9");
    await expectRoot(page, [3]);
  });
});

describe("exploring", () => {
  const viewOf = (page: Page, name: string) =>
    new URLSearchParams(new URL(page.url()).hash).get(`view.${name}`)?.split("_").map(Number) ?? [];
  const cells = (page: Page, name: string) =>
    page
      .locator("#sensitivities tr", { has: page.getByRole("rowheader", { name, exact: true }) })
      .locator("td")
      .allTextContents();

  test("typed text leaves an example's method for the automatic one", async () => {
    const page = await open();
    await choose(page, "#examples", "Newton's method in a cycle");
    await type(page, "System", "x^2 + y^2 = 4\nx*y = 1");
    expect(await page.locator("#method").inputValue()).toBe("auto");
    expect(await page.locator(".verdict strong").textContent()).toBe("Root");
    expect(await page.locator("#roots").textContent()).toMatch(/^4 roots in view/);
  });

  test.each([
    ["x^2 - 5x + 6", "2 roots in view: x = 2, 3"],
    ["(x - 2)^2*(x + 1)", "2 roots in view: x = −1, 2"],
  ])("marks every root of %s", async (system, roots) => {
    const page = await open();
    await type(page, "System", system);
    expect(await page.locator("#roots").textContent()).toBe(roots);
    expect(await page.locator("#plot svg text").allTextContents()).toContain("roots in view");
  });

  test("draws the curve of one equation in two unknowns", async () => {
    const page = await open();
    await type(page, "System", "x^2 + 4y^2 = 9");
    expect(await page.locator(".verdict strong").textContent()).toBe("A point of the curve");
    expect(await page.locator("#plot svg text").allTextContents()).toEqual(
      expect.arrayContaining(["x^2 + 4*y^2 = 9", "−3", "3"]),
    );
  });

  test("a slider solves again while it is held, and outputs and sensitivities follow", async () => {
    const page = await open();
    await type(page, "System", "param k = 1\nA = 2 ± 0.2\nlet twice = 2x\nx^2 = 2A*k");
    expect(await cells(page, "twice")).toEqual(["4 ± 0.2", "2", "1"]);
    const box = await page.getByLabel("Value of A").boundingBox();
    await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width + 20, box.y + box.height / 2, { steps: 8 });
    await expectRoot(page, [Math.sqrt(8)]);
    await page.mouse.up();
    await expectRoot(await open(page.url()), [Math.sqrt(8)]);
  });

  test("a drag pans without moving the start, and the wheel zooms", async () => {
    const page = await open();
    const box = await page.locator("#plot").boundingBox();
    await page.mouse.move(box.x + 200, box.y + 200);
    await page.mouse.down();
    await page.mouse.move(box.x + 280, box.y + 200, { steps: 4 });
    await page.mouse.up();
    await settled(page);
    const [low, high] = viewOf(page, "x");
    expect([low < -4.5, high - low, viewOf(page, "y")]).toEqual([true, expect.closeTo(7, 9), [-3.5, 3.5]]);
    expect(await page.getByLabel("Start for x").inputValue()).toBe("");
    await page.mouse.wheel(0, -300);
    await expect.poll(() => viewOf(page, "y")[1] - viewOf(page, "y")[0]).toBeLessThan(5);
  });

  test("reads pasted LaTeX", async () => {
    const page = await open();
    await type(page, "System", String.raw`\begin{cases} \frac{x}{2} = \sqrt{y} \\ y = 2 + 7 \end{cases}`);
    await expectRoot(page, [6]);
  });

  test("iterates to a fixed point, as a cobweb", async () => {
    const page = await open();
    await choose(page, "#examples", "Fixed-point iteration, as a cobweb");
    await expectRoot(page, [0.7390851332]);
    expect(await page.locator("#plot svg text").allTextContents()).toContain("y = cos(x)");
  });

  test("has the manual a click away", async () => {
    const page = await open(addressOf(strictServer));
    const [manual] = await Promise.all([
      page.waitForEvent("popup"),
      page.getByRole("link", { name: "Manual" }).click(),
    ]);
    await manual.getByRole("link", { name: "The language" }).first().click();
    expect(await manual.locator("h1").textContent()).toBe("The language");
  });
});

describe("mistakes", () => {
  test("marks an error in the system where it is, and withdraws the old root", async () => {
    const page = await open();
    await type(page, "System", "x + y = 1\ny - sinn(x) = 0");
    expect(await page.locator("#mirror div:nth-child(2) mark").textContent()).toBe("sinn");
    expect(await page.locator("#error").textContent()).toMatch(/Line 2, column 5.*sin/);
    expect(await page.locator("#verdict output").count()).toBe(0);
    await type(page, "System", "x = 1");
    expect(await page.locator("#mirror mark").count()).toBe(0);
  });

  test("marks a start that is no number", async () => {
    const page = await open();
    await type(page, "Start for y", "two");
    expect(await page.getByLabel("Start for y").getAttribute("aria-invalid")).toBe("true");
    await type(page, "Start for y", "2*pi");
    await expectRoot(page, [SMALL, LARGE]);
  });

  test("checks derivatives worked by hand, entry by entry", async () => {
    const page = await open();
    await type(page, "Derivative of equation 1 by x", "x + x");
    await type(page, "Derivative of equation 1 by y", "-2y");
    await type(page, "Derivative of equation 2 by x", "y +");
    expect(await page.locator("#findings p").allTextContents()).toEqual([
      "✓ ∂f₁/∂x is correct.",
      expect.stringMatching(/^✗ ∂f₁\/∂y is wrong.*sign/),
      expect.stringMatching(/^✗ ∂f₂\/∂x cannot be read/),
    ]);
    expect(await page.locator('#claims [aria-invalid="true"]').count()).toBe(2);
  });
});

describe("links", () => {
  test("a copied link restores the whole session", async () => {
    const page = await open(undefined, { permissions: ["clipboard-read", "clipboard-write"] });
    const system = "# 100% & more\nθ^2 + θ = 6";
    await type(page, "System", system);
    await type(page, "Start for θ", "-5");
    await type(page, "Derivative of equation 1 by θ", "2θ + 1");
    await choose(page, "#method", "Broyden");
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Link copied").waitFor();
    const copy = await open(await page.evaluate("navigator.clipboard.readText()"));
    await expectRoot(copy, [-3]);
    expect(await copy.getByLabel("System").inputValue()).toBe(system);
    expect(await copy.locator("#method").inputValue()).toBe("broyden");
    expect(await copy.locator("#findings").textContent()).toContain("is correct");
  });

  test("markup in a link stays text, and its other nonsense is dropped", async () => {
    const system = "__proto__ = 2 # <b>bold</b>";
    const fields = new URLSearchParams({ system, method: "constructor", "view.__proto__": "3_1" });
    const page = await open(`${addressOf(server)}#${fields}`);
    await expectRoot(page, [2]);
    expect(await page.locator("#mirror").textContent()).toBe(system);
  });
});

describe("access", () => {
  test("works by keyboard alone", async () => {
    const page = await open();
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press("Tab");
        if ((await page.locator(`${selector}:focus`).count()) > 0) return;
      }
      throw new Error(`Tab does not reach ${selector}.`);
    };
    await tabTo("#plot");
    for (let presses = 0; presses < 20; presses++) await page.keyboard.press("ArrowLeft");
    await expectRoot(page, [-LARGE, -SMALL]);
    expect(await startOf(page, "x")).toBe(-2);
    await tabTo("#zoom-in");
    await page.keyboard.press("Enter");
    await settled(page);
    const [low, high] =
      new URLSearchParams(new URL(page.url()).hash).get("view.x")?.split("_").map(Number) ?? [];
    expect(high - low).toBeCloseTo(3.5);
    await tabTo("#system");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(SLOW);
    await page.getByText("Solving…").waitFor();
    await page.keyboard.press("Escape");
    expect(await page.locator("#verdict").textContent()).toBe("Cancelled.");
  });

  test("fits a phone, with the plot drawn at its own width", async () => {
    const page = await open(undefined, { viewport: { width: 360, height: 740 }, hasTouch: true });
    await page.locator("#plot").tap({ position: { x: 110, y: 200 } });
    await settled(page);
    expect(await startOf(page, "x")).toBeLessThan(0);
    for (const name of ["Circle and hyperbola", "Pipe network", "Bratu's problem"]) {
      await choose(page, "#examples", name);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
      expect(Number(await page.locator("#plot svg").getAttribute("width"))).toBeLessThan(360);
    }
  });
});
