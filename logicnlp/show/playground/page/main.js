// Starts the page, with the back end that its settings name.

import { InBrowser, Served } from "./backends.js";
import { byId } from "./dom.js";
import { connectFiles, followLink } from "./files.js";
import { Page } from "./page.js";

byId("banner").hidden = true;
try {
  const settings = await (await fetch(new URL("settings.json", import.meta.url))).json();
  const page = new Page(settings, settings.pyodide ? new InBrowser(settings) : new Served());
  connectFiles(page);
  await followLink(page);
} catch (error) {
  Object.assign(byId("banner"), { hidden: false, textContent: `The page did not start: ${error}` });
}
