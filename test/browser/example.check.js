import { expect } from "chai";
import { examplePage, launchBrowser, memberOn } from "../support/browser.js";

describe("the example's site in Chromium", () => {
  let browser, page;
  const open = (path) => page.goto(examplePage("on", path));

  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  beforeEach(async () => {
    page = await browser.newPage();
    page.setDefaultTimeout(10_000);
  });

  it("shows the composed text", async () => {
    await open("classes/HttpStore.html");
    const read = memberOn(page, "read");
    await read.waitFor();
    for (const text of [
      "Reads the value under a key.",
      "Sends one GET request.",
      "Tried up to 3 times.",
      "The key to look up.",
    ]) {
      expect(await read.getByText(text).isVisible(), text).to.equal(true);
    }
  });

  it("leads from a substituted return type to that type", async () => {
    await open("functions/openMemoryStore.html");
    await page.locator(".tsd-returns-title").getByRole("link", { name: "Store", exact: true }).click();
    await page.waitForURL(examplePage("on", "classes/Store.html"));
    expect(await page.locator("h1").innerText()).to.include("Class Store");
  });

  it("leads from Used By to the decorated method", async () => {
    await open("functions/retry.html");
    await page.locator(".tsd-tag-usedBy").getByRole("link", { name: "HttpStore.write" }).click();
    await page.waitForURL(`${examplePage("on", "classes/HttpStore.html")}#write`);
    expect(await page.locator(":target").innerText()).to.include("write");
  });

  it("strikes through the name that a decorator deprecates, and no other", async () => {
    await open("classes/HttpStore.html");
    const lineOn = (name) =>
      page
        .locator(`#${name} > span`)
        .first()
        .evaluate((span) => span.ownerDocument.defaultView.getComputedStyle(span).textDecorationLine);
    expect([await lineOn("fetch"), await lineOn("read")]).to.deep.equal(["line-through", "none"]);
  });

  it("shows HTML in a value as text", async () => {
    await open("classes/HttpStore.html");
    const write = memberOn(page, "write");
    await write.getByText("<script> or <iframe>").waitFor();
    expect(await write.locator("script, iframe").count()).to.equal(0);
  });
});
