// The form's fields, and how what is typed in them becomes a request.
// A field's name is the API's. `kind` gives it a choice of units, and `when` says when it shows.

import { UNITS, readNumber } from "./numbers.js";

const machine = (...kinds) => (state) => state.mode === "machine" && kinds.includes(state.machine);
const mode = (...modes) => (state) => modes.includes(state.mode);
const known = (name) => (state) => state.mode === "duty" && state.known === name;
const linear = machine("conveyor", "hoist", "travel");
const fluid = machine("pump", "fan");
const selecting = mode("machine", "duty");
const shaftLoaded = (state) => selecting(state) && Boolean(state.radial_force);

const MACHINE = [
  { name: "machine", words: ["conveyor", "hoist", "travel", "rotary", "pump", "fan"], wide: true,
    when: mode("machine") },
  { name: "mass_kg", kind: "mass", when: linear },
  { name: "speed_m_s", kind: "speed", when: linear },
  { name: "drum_diameter_mm", kind: "length", when: linear },
  { name: "friction", when: machine("conveyor", "travel") },
  { name: "incline_deg", unit: "°", optional: true, signed: true, more: true,
    when: machine("conveyor", "travel") },
  { name: "machine_torque", kind: "torque", when: machine("rotary") },
  { name: "flow_m3_s", kind: "flow", when: fluid },
  { name: "pressure_pa", kind: "pressure", when: fluid },
  { name: "machine_efficiency", unit: "0–1", when: fluid },
  { name: "machine_speed_rpm", unit: "rpm", when: machine("rotary", "pump", "fan") },
].map((field) => ({ ...field, to: "load" }));

const MORE = [
  { name: "speed_tolerance_pct", unit: "%", when: () => true },
  { name: "ambient_c", unit: "°C", signed: true },
  { name: "radial_force", kind: "force", inside: "shaft_load" },
  { name: "distance_mm", kind: "length", inside: "shaft_load", when: shaftLoaded },
  { name: "shaft_length_mm", kind: "length", inside: "shaft_load", when: shaftLoaded },
  { name: "axial_force", kind: "force", inside: "shaft_load", when: shaftLoaded },
  { name: "service_factor" },
  { name: "prime_mover", wide: true,
    words: ["electric", "hydraulic", "multi_cylinder_engine", "single_cylinder_engine"] },
  { name: "brake_motor", flag: true },
  { name: "self_locking", flag: true },
  { name: "output_shafts" },
  { name: "sort", words: ["torque", "price"] },
  { name: "catalogs", label: "field_catalog", list: true, wide: true, when: () => true },
  { name: "units", list: true, wide: true, to: "page", when: () => true },
].map((field) => ({ when: selecting, ...field, optional: true, more: true }));

export const FIELDS = [
  ...MACHINE,
  { name: "known", list: true, wide: true, to: "page", when: mode("duty") },
  { name: "output_torque", kind: "torque", when: known("output_torque") },
  { name: "output_power", kind: "power", when: known("output_power") },
  { name: "motor_power", kind: "power", when: known("motor_power") },
  { name: "output_speed_rpm", unit: "rpm", when: mode("duty") },
  { name: "catalog", list: true, wide: true, when: mode("replace") },
  { name: "size", list: true, when: mode("replace") },
  { name: "ratio", list: true, when: mode("replace") },
  { name: "input_speed_rpm", unit: "rpm", when: () => true },
  { name: "hours_per_day", unit: "h", when: selecting },
  { name: "starts_per_hour", optional: true, when: selecting },
  { name: "search", text: true, optional: true, wide: true, to: "page", when: selecting },
  { name: "load", list: true, wide: true, when: selecting },
  ...MORE,
];

export const LOAD_CLASSES = ["uniform", "moderate", "heavy"];

export const DEFAULTS = {
  mode: "machine", machine: "conveyor", known: "output_torque", units: "si", sort: "torque",
  drum_diameter_mm: "200", friction: "0.3", input_speed_rpm: "1400", hours_per_day: "8",
  starts_per_hour: "1", load: "uniform", prime_mover: "electric", speed_tolerance_pct: "10",
  ambient_c: "30", output_shafts: "1", position: "horizontal", shaft_direction: "left",
  output_shaft: "hollow", input: "motor", fixing: "none", face: "F1",
  flow_m3_s_unit: "m³/h", pressure_pa_unit: "bar",
};

/** The application that choosing a machine suggests. */
export const USUAL_LOAD = {
  conveyor: "conveyor-belt", hoist: "crane-hoist", travel: "crane-travel",
  pump: "pump-centrifugal", fan: "fan",
};

export const EXAMPLES = {
  machine: { mass_kg: "800", speed_m_s: "0.5", load: "conveyor-belt" },
  // The worked example of the RTA catalog.
  duty: {
    output_torque: "1600", output_speed_rpm: "7", input_speed_rpm: "1150", hours_per_day: "10",
    starts_per_hour: "30", load: "crane-travel",
  },
  replace: { catalog: "chiaravalli", size: "04", ratio: "7" },
};

export const labelOf = (field) => field.label ?? `field_${field.name}`;

export function unitOf(field, state) {
  const units = Object.keys(UNITS[field.kind]);
  return units.find((unit) => unit === state[`${field.name}_unit`]) ?? units[0];
}

export const isNumeric = (field) => !(field.words || field.list || field.flag || field.text);

/** A field's value for the API, or null if what was typed is no number. */
export function valueOf(field, state, lang) {
  const typed = state[field.name];
  if (field.flag) return true;
  if (field.name === "ratio") return Number(typed);
  if (field.name === "catalogs") return [typed];
  if (!isNumeric(field)) return typed;
  const value = readNumber(typed, lang)?.value ?? null;
  if (value === null || !field.kind) return value;
  const unit = unitOf(field, state);
  const takesUnits = ["torque", "power", "force"].includes(field.kind);
  return takesUnits ? { value, unit } : value * UNITS[field.kind][unit];
}

/** The bodies for /load and for the main call, and the fields that stand in their way. */
export function requestsOf(state, lang) {
  const found = { load: {}, main: {}, missing: [], unreadable: [] };
  for (const field of FIELDS.filter((one) => one.to !== "page" && one.when(state))) {
    if (!state[field.name]?.trim()) {
      if (!field.optional) found.missing.push(field);
      continue;
    }
    const value = valueOf(field, state, lang);
    const body = found[field.to ?? "main"];
    if (value === null) found.unreadable.push(field);
    else if (field.name === "load") body[LOAD_CLASSES.includes(value) ? "load_class" : "application"] = value;
    else (field.inside ? (body[field.inside] ??= {}) : body)[field.name] = value;
  }
  return found;
}
