// Sends one request at a time, and shows only the reply to the latest.

const SLOW = 400; // milliseconds, after which a run is shown as running

export class Runner {
  #backend;
  #onState;
  #running = null;
  #waiting = null;
  #timer = 0;

  /** `onState` is told of: running, slow, starting, ready and stopped. */
  constructor(backend, onState) {
    this.#backend = backend;
    this.#onState = onState;
    backend.onchange = () => {
      if (this.#running) this.#running.began = Date.now();
    };
  }

  ask(request, onReply) {
    this.#waiting = { request, onReply };
    if (!this.#running) this.#next();
  }

  stop() {
    if (!this.#running) return;
    this.#backend.stop();
    this.#waiting = null;
    this.#rest("stopped");
  }

  async #next() {
    const job = (this.#running = { ...this.#waiting, began: Date.now() });
    this.#waiting = null;
    this.#onState("running");
    clearInterval(this.#timer);
    this.#timer = setInterval(() => this.#watch(), SLOW);
    const reply = await this.#backend.run(job.request);
    if (this.#running !== job) return; // it was stopped
    if (this.#waiting) return this.#next();
    this.#rest("ready");
    job.onReply(reply);
  }

  /** A run that the user has typed past is not waited for long: it may never end. */
  #watch() {
    const { isStarting, patience } = this.#backend;
    this.#onState(isStarting ? "starting" : "slow");
    if (this.#waiting && !isStarting && Date.now() - this.#running.began > patience) {
      this.#backend.stop();
      this.#next();
    }
  }

  #rest(state) {
    clearInterval(this.#timer);
    this.#running = null;
    this.#onState(state);
  }
}
