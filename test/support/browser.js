import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { ROOT } from "./project.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** Starts the Chromium that `CHROMIUM_PATH` names, or else the one on the PATH. */
export function launchBrowser() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || onPath.find(existsSync);
  if (!executablePath)
    throw new Error("Found no Chromium on the PATH. Install it, or set CHROMIUM_PATH to it.");
  return chromium.launch({ executablePath });
}

/** The address of a page of the example's site, with the changes `on` or `off`. */
export function examplePage(site, path) {
  return pathToFileURL(join(ROOT, "example-project/site", site, path)).href;
}

/** The section of a class's page that documents one member. */
export function memberOn(page, name) {
  return page.locator("section.tsd-member").filter({ has: page.locator(`#${name}`) });
}
