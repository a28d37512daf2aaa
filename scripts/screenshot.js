// Makes the README's picture: one method of the example, with the changes off and on.
import { examplePage, launchBrowser, memberOn } from "../test/support/browser.js";

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 520, height: 1000 }, deviceScaleFactor: 1.5 });

const figures = [];
for (const [site, caption] of Object.entries({ off: "TypeDoc alone", on: "With the plugin" })) {
  await page.goto(examplePage(site, "classes/HttpStore.html"));
  const image = (await memberOn(page, "read").screenshot()).toString("base64");
  figures.push(
    `<div style="flex: 1"><h3>${caption}</h3><img width="100%" src="data:image/png;base64,${image}"></div>`,
  );
}

const sheet = await browser.newPage({ viewport: { width: 1000, height: 100 }, deviceScaleFactor: 1.5 });
const style = "display: flex; gap: 32px; margin: 16px; background: #f2f4f8; font-family: sans-serif";
await sheet.setContent(`<body style="${style}">${figures.join("")}`);
await sheet.screenshot({ path: "docs/images/before-and-after.png", fullPage: true });
await browser.close();
