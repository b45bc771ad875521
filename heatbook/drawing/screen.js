// An explorer's picture. It holds frames, and shows the one that belongs to its controls.
//
// A frame is {at, url, caption}, where `at` lists the text of each control. A control is
// {labels, start, play, index(), move(index)}. Nothing above `render` knows of a kernel.

const FADE_MS = 400; // longer than the usual wait for a frame
const LATE_MS = 1200;
const LOOP_MS = 2000; // the shortest run of a playing slider
const STEP_MS = 80;

export class Screen {
  held = new Map();
  shown = null;

  constructor(el, controls, { alt, late, signal }) {
    Object.assign(this, { el, controls, late });
    el.classList.add("hb-screen");
    el.innerHTML = `<img><div class="hb-bar"><div class="widget-html-content"></div></div>`;
    this.image = el.querySelector("img");
    this.caption = el.querySelector(".widget-html-content");
    this.image.alt = this.image.title = alt;

    this.player = controls.find((control) => control.play);
    if (this.player) this.offerPlay(signal);
    this.button("Reset", () => {
      this.play(false);
      for (const control of controls) control.move(control.start);
    }).title = "Back to the starting values";

    this.on("pointerdown", signal, (control, { target, pointerId }) => {
      if (control === this.player) this.play(false);
      // Or the browser searches the page for what is under the pointer, several times a frame.
      target.closest("[role=slider]")?.setPointerCapture(pointerId);
    });
    this.on("keydown", signal, (control, event) => {
      if (control !== this.player) return;
      if (event.key === " ") {
        event.preventDefault();
        this.play(!this.playing);
      } else if (/^(Arrow|Page|Home|End|Escape)/.test(event.key)) this.play(false);
    });
    signal?.addEventListener("abort", () => {
      this.play(false);
      this.forget();
    });
  }

  get at() {
    return this.controls.map((control) => control.labels[control.index()]);
  }

  get isTrue() {
    return this.shown !== null && key(this.shown.at) === key(this.at);
  }

  hold(frame) {
    // A picture that is already loaded goes on the screen with no wait.
    frame.loaded = Object.assign(new Image(), { src: frame.url });
    const replaced = this.held.get(key(frame.at));
    this.held.set(key(frame.at), frame);
    if (replaced) this.release(replaced);
  }

  forget() {
    const frames = [...this.held.values()];
    this.held.clear();
    for (const frame of frames) this.release(frame);
  }

  // `passing` is a frame from on the way, shown only if there is nothing better.
  update(passing = null) {
    const frame = this.held.get(key(this.at)) ?? (this.isTrue ? null : passing);
    if (frame && frame !== this.shown) {
      const before = this.shown;
      this.shown = frame;
      this.image.src = frame.url;
      if (before) this.release(before);
      this.stopWaiting();
    }
    if (!this.isTrue) this.timers ??= this.wait();
    else if (this.timers) this.stopWaiting();
  }

  // A picture that is not the controls' own fades, and its caption gives way to the reason.
  wait() {
    return [
      setTimeout(() => this.el.classList.add("hb-waiting"), FADE_MS),
      setTimeout(() => (this.caption.textContent = this.late), LATE_MS),
    ];
  }

  stopWaiting() {
    this.timers?.forEach((timer) => clearTimeout(timer));
    this.timers = null;
    this.el.classList.toggle("hb-waiting", false);
    this.caption.innerHTML = this.shown.caption;
  }

  release(frame) {
    const kept = frame === this.shown || frame === this.held.get(key(frame.at));
    if (!kept) URL.revokeObjectURL(frame.url);
  }

  offerPlay(signal) {
    this.playButton = this.button("Play", () => this.play(!this.playing));
    this.playButton.title = "Space on the slider does the same";
    const watcher = new IntersectionObserver((seen) => (this.inView = seen.at(-1).isIntersecting));
    watcher.observe(this.image);
    signal?.addEventListener("abort", () => watcher.disconnect());
    this.play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  play(playing) {
    if (!this.player) return;
    const { labels, index, move } = this.player;
    const step = () => {
      if (this.inView && !document.hidden && this.isTrue) move((index() + 1) % labels.length);
    };
    clearInterval(this.playing);
    this.playing = playing && setInterval(step, Math.max(STEP_MS, LOOP_MS / labels.length));
    this.playButton.textContent = playing ? "Pause" : "Play";
  }

  button(text, action) {
    const button = document.createElement("button");
    Object.assign(button, { textContent: text, className: "jupyter-button", onclick: action });
    return this.el.querySelector(".hb-bar").appendChild(button);
  }

  // Events on this explorer's controls, which may not be in the page yet.
  on(kind, signal, action) {
    const listener = (event) => {
      const node = event.target.closest?.(".hb-control");
      const explorer = node?.closest(".hb-explorer");
      if (!explorer?.contains(this.el)) return;
      action(this.controls[[...explorer.querySelectorAll(".hb-control")].indexOf(node)], event);
    };
    document.addEventListener(kind, listener, { capture: true, signal });
  }
}

function key(at) {
  return JSON.stringify(at);
}

// A blob takes less memory, but is fetched from another process, which delays an awaited frame.
function received({ at, caption, ahead }, { buffer, byteOffset, byteLength }) {
  const png = new Uint8Array(buffer, byteOffset, byteLength);
  const url =
    ahead || !png.toBase64
      ? URL.createObjectURL(new Blob([png], { type: "image/png" }))
      : `data:image/png;base64,${png.toBase64()}`;
  return { at, caption, url };
}

// In a notebook, the controls are ipywidgets and the frames come from screen.py.
async function render({ model, el, signal }) {
  const { line: lineId, controls: listed, alt, first } = model.get("setup");
  const find = (id) => model.widget_manager.get_model(id);
  const [line, ...widgets] = await Promise.all([lineId, ...listed.map((c) => c.id)].map(find));
  if (signal.aborted) return;
  const controls = widgets.map((widget, n) => ({
    ...listed[n],
    get labels() {
      return widget.get("_options_labels");
    },
    index: () => widget.get("index"),
    move(index) {
      widget.set("index", index);
      widget.save_changes();
    },
  }));
  const late = "Waiting for Python. If the kernel has been restarted, run this cell again.";
  const screen = new Screen(el, controls, { alt, late, signal });
  screen.update(received(first, first.png));

  // Each message makes JupyterLab repaint its busy signs, which halves the rate of a drag. So
  // moves over held frames are told to the kernel after their picture, and a run of them together.
  let untold = null;
  let dragging = false;
  const tell = () => {
    untold = clearTimeout(untold);
    for (const widget of widgets) Object.getPrototypeOf(widget).save_changes.call(widget);
  };
  const tellSoon = () => {
    if (dragging && !screen.playing) untold = clearTimeout(untold); // until it rests or ends
    untold ??= setTimeout(tell, dragging || screen.playing ? 250 : 20);
  };
  for (const widget of widgets) {
    widget.on("change:index", () => screen.update(), screen);
    widget.save_changes = () => (screen.isTrue ? tellSoon() : tell());
  }
  screen.on("pointerdown", signal, (_, { target }) => (dragging = !target.closest("select")));
  const drop = () => {
    dragging = false;
    if (untold) tell();
  };
  for (const kind of ["pointerup", "pointercancel"]) {
    document.addEventListener(kind, drop, { capture: true, signal });
  }

  const hear = (message, buffers) => {
    if (message.forget) {
      if (untold) tell();
      return screen.forget();
    }
    const frame = received(message, buffers[0]);
    screen.hold(frame);
    screen.update(message.ahead ? null : frame);
    if (message.receipt) line.send({ receipt: message.receipt });
  };
  line.on("msg:custom", hear, screen);
  for (const kind of ["pointerover", "focusin"]) {
    screen.on(kind, signal, (control, { target, relatedTarget }) => {
      const arrived = !target.closest(".hb-control").contains(relatedTarget);
      if (arrived) line.send({ use: controls.indexOf(control) });
    });
  }
  line.send({ hello: true });
  return () => [line, ...widgets].forEach((each) => each.off(null, null, screen));
}

export default { render };
