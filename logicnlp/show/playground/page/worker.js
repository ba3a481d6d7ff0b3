// Runs the back end under Pyodide. Packages, and the English model, are fetched when first needed.

let python = null;
let answerInJson = null;
const tried = new Set();

async function unpack(name) {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) throw new Error(`${name} is missing from the site`);
  python.unpackArchive(await response.arrayBuffer(), "zip", { extractDir: "/site" });
}

async function start(indexURL) {
  const { loadPyodide } = await import(`${indexURL}pyodide.mjs`);
  python = await loadPyodide({ indexURL });
  await unpack("logicnlp.zip");
  python.pyimport("pyodide_js"); // by which the engine measures its memory
  python.pyimport("sys").path.append("/site");
  answerInJson = python.pyimport("logicnlp.show.playground.backend").answer_in_json;
}

/** Whether any of them came. A copy of Pyodide may have no packages. */
async function install(names) {
  names.forEach((name) => tried.add(name));
  const quiet = { messageCallback() {}, errorCallback() {} };
  await python.loadPackage(names, quiet).catch(() => null);
  const loaded = names.filter((name) => name in python.loadedPackages);
  if (loaded.includes("numpy")) await unpack("model.zip");
  return loaded.length > 0;
}

async function waitingFor(work) {
  postMessage({ isStarting: true });
  const result = await work;
  postMessage({ isStarting: false });
  return result;
}

onmessage = async ({ data: { request, pyodide } }) => {
  const answer = (hasNewPackages) => JSON.parse(answerInJson(JSON.stringify(request), hasNewPackages));
  try {
    if (!answerInJson) await waitingFor(start(pyodide));
    let reply = answer(false);
    const wanted = (reply.needs ?? []).filter((name) => !tried.has(name));
    if (wanted.length && (await waitingFor(install(wanted)))) reply = answer(true);
    postMessage({ reply });
  } catch (error) {
    const cause = String(error.message ?? error);
    const isTooDeep = /call stack|recursion/i.test(cause);
    postMessage({ failure: isTooDeep ? "a term or a recursion is too deep for its stack" : cause });
  }
};
