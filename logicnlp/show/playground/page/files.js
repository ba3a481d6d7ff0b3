// The buttons that move work in and out: Open, Download and Share.

import { byId, download } from "./dom.js";
import { hasLink, linkTo, takeLink } from "./links.js";

/** UTF-8, UTF-16 with a mark, or else Windows-1252, as the commands read a file. */
function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function openFile(page, file) {
  const limit = page.settings.max_text;
  if (file.size > limit) return page.say(`${file.name} is over the limit of ${limit / 1e6} MB.`);
  const text = decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, "\n");
  if (text.includes("\0")) return page.say(`${file.name} is not a text file.`);
  const isSuite = /\.txt$/i.test(file.name) && !/->|→|:-/.test(text);
  const isAddedToWork = isSuite && !page.doc.suite.trim();
  if (isAddedToWork) page.change({ suite: text });
  else page.add(isSuite ? { ...page.doc, suite: text } : { name: file.name, text });
  if (isSuite) page.show("suite");
}

async function share(page) {
  byId("link").value = await linkTo({ ...page.doc, view: page.view });
  byId("link-note").textContent =
    "The link holds the program, the sentences, the suite and the queries, as they are now. " +
    (page.settings.pyodide ? "" : "It opens for anyone who has their own playground running.");
  byId("copy").textContent = "Copy";
  byId("sharing").showModal();
  byId("link").select();
}

async function copyLink() {
  byId("link").select();
  try {
    await navigator.clipboard.writeText(byId("link").value);
    byId("copy").textContent = "Copied";
  } catch {
    byId("copy").textContent = "Press Ctrl+C";
  }
}

export async function followLink(page) {
  if (!hasLink()) return;
  try {
    const doc = await takeLink(2 * page.settings.max_text);
    page.add(doc, doc.view);
  } catch (error) {
    page.say(`This link ${error instanceof RangeError ? "is too large" : "is damaged, or was cut short"}.`);
  }
}

export function connectFiles(page) {
  byId("open").onclick = () => byId("file").click();
  byId("file").onchange = async ({ target }) => {
    if (target.files.length) await openFile(page, target.files[0]);
    target.value = "";
  };
  byId("download").onclick = () => download(page.doc.name, page.doc.text);
  byId("download-suite").onclick = () =>
    download(`${page.doc.name.replace(/\.\w+$/, "")}.txt`, page.doc.suite);
  byId("share").onclick = () => share(page);
  byId("copy").onclick = copyLink;
  byId("close").onclick = () => byId("sharing").close();
  addEventListener("hashchange", () => followLink(page));
}
