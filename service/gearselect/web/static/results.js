// The answer: a card for each unit, the chart, and what was missed or assumed.

import { ratingsChart } from "./charts.js";
import { badge, detail } from "./detail.js";
import { h, messages, put, svg } from "./dom.js";
import { UNITS } from "./numbers.js";

const PADDING = 34; // of a panel, both sides together

function bar({ t, format }, check) {
  // A temperature is no share of its limit.
  const share = check.demand != null && check.limit && check.unit !== "°C" ? check.demand / check.limit : null;
  if (share === null && check.status === "pass") return null;
  const estimate = check.code.startsWith("thermal_estimate") ? ` (${t("page_estimate")})` : "";
  return h("span", { class: `bar ${check.status}` },
    h("span", {}, t(`check_name_${check.name}`), estimate),
    h("b", {}, share === null ? t(`status_${check.status}`) : format.withUnit(Math.round(share * 100), "%")),
    svg("svg", { "aria-hidden": "true" },
      svg("rect", { class: "track", width: "100%", height: "100%", rx: 3 }),
      svg("rect", { width: `${Math.min(share ?? 0, 1) * 100}%`, height: "100%", rx: 3 })));
}

const figures = (pairs) => h("span", { class: "figures" }, pairs.map(([label, value]) =>
  value != null && h("span", {}, h("span", {}, label), h("b", {}, value))));

function candidateFace(app, unit) {
  const { t, format } = app;
  const { standard_kw: kw, standard_cv: cv } = unit.motor;
  const named = cv && format.unit("power") !== "cv" ? ` (${format.withUnit(cv, "cv")})` : "";
  const motor = kw && format.amount(kw, "power") + named;
  return [
    figures([
      [t("field_output_speed_rpm"), format.withUnit(unit.output_speed_rpm, "rpm")],
      [t("label_rated_torque"), format.amount(unit.rated_torque_nm, "torque")],
      [t("label_motor"), motor ?? t("word_unknown")],
      [t("label_price"), format.money(unit.price, unit.currency)],
    ]),
    h("span", { class: "bars" }, unit.checks.map((check) => bar(app, check))),
  ];
}

function replacementFace({ t, format }, unit) {
  const signed = { signDisplay: "exceptZero" };
  const { differences: by } = unit;
  const beside = (value, pct) => `${value} (${format.withUnit(Math.round(pct), "%", signed)})`;
  const motors = by.shared_motor_flanges?.map((name) => name.replace(" ", "\u00a0"));
  const flanges = motors && (motors.join(", ") || t("word_none"));
  return figures([
    [t("field_output_speed_rpm"), beside(format.withUnit(unit.output_speed_rpm, "rpm"), by.speed_pct)],
    [t("label_rated_torque"), beside(format.amount(unit.rated_torque_nm, "torque"), by.rated_torque_pct)],
    [t("label_centre_distance"), format.amount(by.centre_distance_mm, "length", signed)],
    [t("label_bore"), format.amount(by.bore_mm, "length", signed)],
    [t("label_weight"), format.amount(by.weight_kg, "mass", signed)],
    [t("label_flanges"), flanges],
    [t("label_price"), format.money(by.price, unit.currency, signed)],
  ].map(([label, value]) => [label, value?.replace(/^0(?=\s)/, "±0") ?? t("word_unknown")]));
}

function cards(app, answer, requests, width) {
  const { t, state } = app;
  const list = h("ol", { class: "cards" });
  return put(list, answer.candidates.map((unit) => {
    const key = `${unit.catalog}:${unit.size}`;
    const body = h("div", { class: "detail" });
    const card = h("details", { class: "panel", open: state.open === key },
      h("summary", {},
        h("span", { class: "title" }, h("b", {}, unit.designation), unit.verdict && badge(t, unit.verdict),
          h("span", { class: "maker" }, `${unit.maker} · ${t(`word_${unit.gear_type}`)}`),
          h("span", { class: "opener" }, t("page_details"))),
        unit.verdict ? candidateFace(app, unit) : replacementFace(app, unit)),
      body);
    card.addEventListener("toggle", () => {
      if (!card.isConnected) return;
      if (card.open) {
        // One at a time, since the address holds one unit's order code.
        for (const other of list.querySelectorAll("li > details[open]")) {
          if (other !== card) put(other.lastChild).parentNode.removeAttribute("open");
        }
        state.open = key;
      } else if (state.open === key) {
        state.open = "";
      }
      put(body, card.open && detail(app, unit, requests, width - PADDING));
      app.remember();
    });
    return h("li", {}, card);
  }));
}

function dutyPoint({ t }, answer, duty) {
  const [best] = answer.candidates;
  const speed = duty.output_speed_rpm;
  if (best) return { speed, torque: best.required_torque_nm, label: t("label_required_torque") };
  const load = duty.output_torque;
  return load && { speed, torque: load.value * UNITS.torque[load.unit], label: t("chart_your_load") };
}

/** Like `replacements`, it returns the answer and the picture that goes with it. */
export function selection(app, { machine, load, duty, answer, lines }, widths) {
  const { t, format } = app;
  const misses = h("ul", { class: "steps" }, answer.rejected.map((miss) => h("li", {},
    h("div", { class: "head" }, app.catalogNames.get(miss.catalog) ?? miss.catalog), h("div", {}, miss.message))));
  const point = dutyPoint(app, answer, duty);
  const shown = lines.filter((line) => duty.catalogs?.includes(line.catalog) ?? true);
  const found = answer.candidates.length > 0;
  const content = [
    load && h("div", { class: "panel lead" }, h("p", {}, t("page_machine_needs", {
      torque: format.amount(load.output_torque_nm, "torque"),
      speed: format.withUnit(load.output_speed_rpm, "rpm"),
      power: format.amount(load.output_power_kw, "power"),
    })), messages(load.notes)),
    found ? cards(app, answer, { asked: duty, machine }, widths.answer) : h("div", { class: "panel" }, misses),
    messages(answer.notes),
    found && answer.rejected.length > 0 && h("details", {}, h("summary", {}, t("page_others")), misses),
    h("details", {}, h("summary", {}, t("head_assumptions")),
      messages([...(load?.assumptions ?? []), ...answer.assumptions])),
  ];
  const chart = point && shown.length > 0 && ratingsChart(app, shown, point, widths.picture - PADDING);
  return [content, chart && h("div", { class: "panel" }, chart)];
}

export function replacements(app, { asked, answer }, widths) {
  const { t, format } = app;
  const { original } = answer;
  const content = [
    h("div", { class: "panel lead" }, h("p", {}, t("page_original", {
      unit: original.designation,
      speed: format.withUnit(original.output_speed_rpm, "rpm"),
      torque: format.amount(original.rated_torque_nm, "torque") ?? `(${t("word_unknown")})`,
    })), messages(answer.notes)),
    cards(app, answer, { asked }, widths.answer),
  ];
  return [content, null];
}
