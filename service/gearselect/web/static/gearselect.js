// <gear-select>: the configurator as a custom element.
// Attributes: lang, catalogs, api. Event: gearselect-choose. See docs/configurator.md.

import { Refusal, client, explain } from "./api.js";
import { setOptions, showErrors } from "./controls.js";
import { h, put } from "./dom.js";
import { DEFAULTS, EXAMPLES, FIELDS, isNumeric, labelOf, requestsOf } from "./fields.js";
import { buildForm } from "./form.js";
import { SYSTEMS, formatter, plain, readNumber } from "./numbers.js";
import { replacements, selection } from "./results.js";

const LANGUAGES = [["en", "English"], ["pt", "Português"], ["es", "Español"]];
const TYPING_PAUSE_MS = 200;
const SLOW_MS = 1500;
// The labels come from the service, so this one sentence cannot.
const NO_LABELS = {
  en: "The service cannot be reached. Reload the page to try again.",
  pt: "Não foi possível contatar o serviço. Recarregue a página para tentar de novo.",
  es: "No se puede contactar con el servicio. Recargue la página para reintentar.",
};

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function ask(app, requests, signal) {
  const { api } = app;
  const main = { catalogs: app.catalogs, ...requests.main };
  if (app.state.mode === "replace") {
    return { asked: main, answer: await api.post("equivalents", main, { signal }) };
  }
  const load = app.state.mode === "machine" && await api.post("load", requests.load, { signal });
  if (load && !load.duty.output_torque) {
    throw new Refusal({ errors: load.notes.map((note) => ({ pointer: "", detail: note.message })) });
  }
  const fromMachine = Object.entries(load?.duty ?? {}).filter(([, value]) => value !== null);
  const duty = { ...main, ...Object.fromEntries(fromMachine) };
  const answer = await api.post("select", duty, { signal });
  const { lines } = await api.get(`ratings?input_speed_rpm=${duty.input_speed_rpm}`);
  return { machine: load ? requests.load : null, load, duty, answer, lines };
}

class GearSelect extends HTMLElement {
  static observedAttributes = ["lang", "catalogs", "api"];

  #state;
  #view = h("div", { class: "app" });
  #builds = 0;
  #running = new AbortController();

  connectedCallback() {
    if (this.shadowRoot) return;
    const styles = h("link", { rel: "stylesheet", href: new URL("style.css", import.meta.url) });
    this.attachShadow({ mode: "open" }).append(styles, this.#view);
    const { lang, ...linked } = Object.fromEntries(new URLSearchParams(location.search));
    this.#restart(this.hasAttribute("standalone") ? linked : {});
  }

  attributeChangedCallback() {
    if (this.#state) this.#build(this.shadowRoot.activeElement?.id);
  }

  get #lang() {
    const wanted = (this.closest("[lang]")?.lang || navigator.language).slice(0, 2).toLowerCase();
    return LANGUAGES.some(([tag]) => tag === wanted) ? wanted : "en";
  }

  #restart(values, focus) {
    const state = (this.#state = { ...DEFAULTS, ...values });
    if (!Object.hasOwn(EXAMPLES, state.mode)) state.mode = DEFAULTS.mode;
    if (!Object.hasOwn(SYSTEMS, state.units)) state.units = DEFAULTS.units;
    this.#build(focus);
  }

  /** Only the page at / owns its address. An embedded element leaves the host's alone. */
  #remember() {
    if (!this.hasAttribute("standalone")) return;
    const changed = Object.entries(this.#state).filter(([name, value]) => value !== (DEFAULTS[name] ?? ""));
    history.replaceState(null, "", `?${new URLSearchParams([["lang", this.#lang], ...changed])}`);
  }

  #switchLanguage(tag) {
    // 1.750 must go on meaning what it was read as.
    for (const { name } of FIELDS.filter(isNumeric)) {
      const read = readNumber(this.#state[name] ?? "", this.#lang);
      if (read?.other) this.#state[name] = plain(read.value, tag);
    }
    document.documentElement.lang = this.lang = tag;
  }

  async #build(focus) {
    const [lang, build] = [this.#lang, ++this.#builds];
    this.#running.abort();
    const labels = await client(import.meta.url, lang).get(`labels-${lang}.json`).catch(() => null);
    if (build !== this.#builds) return;
    if (!labels) {
      put(this.#view, h("p", { role: "alert" }, NO_LABELS[lang]));
      return;
    }
    const base = this.getAttribute("api")?.replace(/\/?$/, "/");
    const t = (code, params) => labels[code]?.replace(/\{(\w+)\}/g, (_, name) => params[name]) ?? code;
    const app = {
      t, lang,
      state: this.#state,
      standalone: this.hasAttribute("standalone"),
      catalogs: this.getAttribute("catalogs")?.toLowerCase().match(/[^\s,]+/g),
      api: client(base ? new URL(base, location.href) : new URL("..", import.meta.url), lang),
      get format() { return formatter(lang, this.state.units); },
      remember: () => this.#remember(),
      restart: (values, id) => this.#restart(values, id),
      update: () => this.#update(app, parts, TYPING_PAUSE_MS),
      choose: (detail) => this.dispatchEvent(
        new CustomEvent("gearselect-choose", { detail, bubbles: true, composed: true })),
    };
    const parts = {
      form: buildForm(app),
      status: h("div", { class: "status", role: "status" }),
      answer: h("div", { class: "answer" }),
      picture: h("div", { class: "picture" }),
      version: h("span"),
    };
    put(this.#view,
      app.standalone && this.#heading(app),
      h("div", { class: "columns" },
        parts.form.element,
        h("section", { "aria-labelledby": "results" },
          h("h2", { id: "results", class: "unseen" }, t("page_results")), parts.status, parts.answer),
        parts.picture),
      h("p", { class: "small" }, t("disclaimer"), " ", parts.version));
    if (focus) this.shadowRoot.getElementById(focus)?.focus();
    this.#update(app, parts);
  }

  #heading({ t, lang }) {
    document.title = `${t("page_title")} · gearselect`;
    const select = h("select", { id: "language", "aria-label": t("page_language"),
      onchange: () => this.#switchLanguage(select.value) });
    setOptions(select, LANGUAGES, lang);
    return h("div", { class: "top" }, h("h1", {}, t("page_title")), select);
  }

  async #update(app, { form, status, answer, picture, version }, wait = 0) {
    const { t } = app;
    this.#running.abort();
    const { signal } = (this.#running = new AbortController());
    const show = (message, content, chart) => {
      put(status, message);
      put(answer, content).inert = put(picture, chart).inert = false;
    };
    // The old answer is greyed and out of reach at once, and gone if the new one is slow.
    answer.inert = picture.inert = true;
    put(status, t("page_working"));
    const slow = setTimeout(() => signal.aborted || show(t("page_slow")), SLOW_MS);
    try {
      await pause(wait);
      signal.throwIfAborted();
      this.#remember();
      for (const control of form.controls) control.say();
      await form.offerLists(signal);
      this.#remember();
      const requests = requestsOf(app.state, app.lang);
      if (requests.unreadable.length) {
        const errors = requests.unreadable.map(({ name }) => ({ pointer: name, detail: t("page_not_a_number") }));
        throw new Refusal({ errors });
      }
      if (requests.missing.length) {
        const fields = requests.missing.map((field) => t(labelOf(field)).toLowerCase()).join(", ");
        show(t("page_fill_in", { fields }), h("p", { class: "panel empty" }, t("page_intro")));
        return;
      }
      const found = await ask(app, requests, signal);
      signal.throwIfAborted();
      form.requireBrake(Boolean(found.load?.needs_brake));
      const count = found.answer.candidates.length;
      const render = found.duty ? selection : replacements;
      const widths = { answer: Math.max(answer.clientWidth, 300), picture: Math.max(picture.clientWidth, 300) };
      show(count || !found.duty ? t("page_found", { count }) : t("page_nothing"), ...render(app, found, widths));
      put(version, t("catalog_version", { version: found.answer.catalog_version }));
    } catch (error) {
      if (signal.aborted) return;
      const unplaced = error instanceof Refusal && showErrors(form.controls, error.errors);
      if (unplaced?.length === 0) show(t("page_fix"));
      else show([unplaced ? unplaced.map((one) => one.detail).join(" ") : explain(error, t), " ",
        h("button", { type: "button", onclick: () => app.update() }, t("page_retry"))]);
    } finally {
      clearTimeout(slow);
    }
  }
}

customElements.define("gear-select", GearSelect);
