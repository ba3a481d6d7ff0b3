// The two homes of the back end. Each has `run(request)`, and `stop()`, after which it starts anew.
// `patience` is how long a run may go on once a newer request is waiting, in milliseconds.

const address = (name) => new URL(name, import.meta.url);

/** A sandboxed process of the server's, which this tab has to itself. */
export class Served {
  patience = 2000;
  isStarting = false;
  #tab = crypto.randomUUID();

  constructor() {
    addEventListener("pagehide", () => this.stop());
    try {
      // With this, the server's refusal of a link that has no token can go on to the page.
      localStorage.setItem("logicnlp.token", address(".").pathname.replaceAll("/", ""));
    } catch {
      // Then links are not followed here.
    }
  }

  async run(request) {
    const body = JSON.stringify(request);
    const response = await fetch(address(`run/${this.#tab}`), { method: "POST", body }).catch(() => null);
    if (response?.ok) return response.json();
    return { error: "The server does not answer. Run `logicnlp playground` again, and open its new address." };
  }

  stop() {
    fetch(address(`stop/${this.#tab}`), { method: "POST", keepalive: true }).catch(() => null);
    this.#tab = crypto.randomUUID();
  }
}

/** Pyodide, in a web worker. */
export class InBrowser {
  patience = 10_000;
  isStarting = true; // or it is fetching a package
  onchange = () => {};
  #settings;
  #worker = null;

  constructor(settings) {
    this.#settings = settings;
  }

  run(request) {
    const worker = (this.#worker ??= new Worker(address("worker.js"), { type: "module" }));
    return new Promise((resolve) => {
      const fail = (cause) => {
        this.stop();
        resolve({ error: `Python has stopped in this browser: ${cause}` });
      };
      worker.onerror = (event) => fail(event.message ?? "its worker did not load");
      worker.onmessage = ({ data }) => {
        if (data.failure) fail(data.failure);
        else if (data.reply) resolve(data.reply);
        else {
          this.isStarting = data.isStarting;
          this.onchange();
        }
      };
      const { pyodide, seconds } = this.#settings;
      worker.postMessage({ request: { ...request, seconds }, pyodide: address(pyodide).href });
    });
  }

  stop() {
    this.#worker?.terminate();
    this.#worker = null;
    this.isStarting = true;
  }
}
