// The form on the left. It is built once, so that typing never loses the focus.

import { control, sentence, setOptions } from "./controls.js";
import { h, put } from "./dom.js";
import { DEFAULTS, EXAMPLES, FIELDS, LOAD_CLASSES, USUAL_LOAD } from "./fields.js";

const MOST_MATCHES = 8;
const SYSTEM_NAMES = [["si", "Nm, kW, N"], ["technical", "kgf·m, cv, kgf"], ["us", "lbf·in, hp, lbf"]];

/** An imported catalog has only its id for a name. */
const nameOf = ({ id, maker, name }) =>
  name === maker ? name : name === id ? `${maker} (${id})` : `${maker} ${name}`;

export function buildForm(app) {
  const { t, state, api } = app;
  const controls = FIELDS.map((field) => control(field, app, changed));
  const named = Object.fromEntries(controls.map((one) => [one.field.name, one]));
  const offer = (name, entries) => setOptions(named[name].input, entries, state[name]);
  const blank = ["", t("page_choose")];
  const matches = h("div", { class: "matches" });
  named.search.element.querySelector(".control").append(matches);

  async function changed(name, value) {
    Object.assign(state, { [name]: value }, name === "units" ? {} : { open: "" });
    if (name === "machine") state.load = USUAL_LOAD[value] ?? state.load;
    if (name === "catalog") state.size = "";
    if (name === "catalog" || name === "size") state.ratio = "";
    showFields();
    app.update();
  }

  function showFields() {
    for (const { field, element } of controls) element.hidden = !field.when(state);
  }

  function take(application) {
    state.search = named.search.input.value = "";
    put(matches);
    named.load.input.value = application.id;
    named.load.input.focus();
    changed("load", application.id);
  }

  /** A search only suggests: the load class changes the answer, so the user has to pick it. */
  async function offerLoads(signal) {
    const query = encodeURIComponent(state.search?.trim() ?? "");
    const [all, found] = await Promise.all([api.get("applications?q="), api.get(`applications?q=${query}`)]);
    signal.throwIfAborted();
    if (!found.applications.length) named.search.say(t("page_no_application"));
    put(matches, query && found.applications.slice(0, MOST_MATCHES).map((one) =>
      h("button", { type: "button", class: "link", onclick: () => take(one) }, one.name)));
    offer("load", [
      ...LOAD_CLASSES.map((word) => [word, sentence(t(`word_${word}`))]),
      ...all.applications.map((one) => [one.id, one.name]).sort((a, b) => a[1].localeCompare(b[1], app.lang)),
    ]);
  }

  /** A load that can run away is sized with a brake motor, whatever was ticked. */
  function requireBrake(needed) {
    Object.assign(named.brake_motor.input, { disabled: needed, checked: needed || Boolean(state.brake_motor) });
  }

  async function offerUnits(signal) {
    const { sizes } = state.catalog
      ? await api.get(`catalogs/${encodeURIComponent(state.catalog)}`) : { sizes: [] };
    signal.throwIfAborted();
    const usable = sizes.filter((one) => one.ratios.length);
    const ratios = usable.find((one) => one.size === state.size)?.ratios ?? [];
    offer("size", [blank, ...usable.map((one) => [one.size, one.size])]);
    offer("ratio", [blank, ...ratios.map((ratio) => [String(ratio), ratio.toLocaleString(app.lang, { useGrouping: false })])]);
  }

  /** Fill the lists that come from the service. */
  async function offerLists(signal) {
    const { catalogs } = await api.get("catalogs");
    app.catalogNames = new Map(catalogs.map((one) => [one.id, nameOf(one)]));
    const all = [...app.catalogNames];
    const offered = all.filter(([id]) => app.catalogs?.includes(id) ?? true);
    offer("catalogs", [["", sentence(t("word_all"))], ...offered]);
    offer("catalog", [blank, ...all]);
    await (state.mode === "replace" ? offerUnits(signal) : offerLoads(signal));
  }

  const modes = h("fieldset", { class: "modes" }, h("legend", {}, t("page_start")),
    h("div", {}, Object.keys(EXAMPLES).map((mode) => h("label", {},
      h("input", { type: "radio", name: "mode", value: mode, checked: state.mode === mode,
        onchange: () => changed("mode", mode) }),
      h("span", {}, t(`page_mode_${mode}`))))));
  const group = (more) => h("div", { class: "fields" },
    controls.filter((one) => Boolean(one.field.more) === more).map((one) => one.element));
  const usesMore = FIELDS.some(({ name, more }) => more && (state[name] ?? "") !== (DEFAULTS[name] ?? ""));
  const showExample = () =>
    app.restart({ mode: state.mode, units: state.units, ...EXAMPLES[state.mode] }, "example");

  offer("known", ["output_torque", "output_power", "motor_power"].map((name) => [name, t(`field_${name}`)]));
  offer("units", SYSTEM_NAMES);
  showFields();
  const element = h("form", { class: "panel", novalidate: true, onsubmit: (event) => event.preventDefault() },
    modes,
    h("button", { type: "button", id: "example", class: "link", onclick: showExample }, t("page_example")),
    group(false),
    h("details", { open: usesMore }, h("summary", {}, t("page_more")), group(true)));
  return { element, controls, offerLists, requireBrake };
}
