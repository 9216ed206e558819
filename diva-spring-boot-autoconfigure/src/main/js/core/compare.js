// Judges the conditions of show_when and required_when as the server does. It needs no page, only the controls.

const PLAIN_NUMBER = /^([-+]?)(\d*)(?:\.(\d+))?(?:[eE]([-+]?\d{1,3}))?$/;
const GROUPED_NUMBER = /^[-+]?(\d*|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})(\.\d+)?$/;
const MOMENTS = {
  date: /^(\d{4})-(\d\d)-(\d\d)$/,
  month: /^(\d{4})-(\d\d)$/,
  week: /^(\d{4})-W(\d\d)$/,
  time: /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/,
  "datetime-local": /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/,
};

/** A value as `[digits, decimals]`, since a double would round a long amount. Null if the text is no such value. */
function measureOf(syntax, text) {
  if (syntax === "number") {
    const [, sign, whole, fraction = "", exponent = "0"] = PLAIN_NUMBER.exec(text) ?? [];
    return whole || fraction ? [BigInt(sign + whole + fraction), fraction.length - Number(exponent)] : null;
  }
  const parts = MOMENTS[syntax]?.exec(text)?.slice(1);
  if (!parts) return null;
  const fraction = syntax.includes("time") ? (parts.pop() ?? "") : "";
  return [BigInt(parts.map((part) => part ?? "00").join("") + fraction), fraction.length];
}

/** Below, at or above 0; NaN unless both texts are values of the syntax. */
function orderOf(syntax, one, other) {
  const measures = [measureOf(syntax, one), measureOf(syntax, other)];
  if (measures.includes(null)) return Number.NaN;
  const decimals = Math.max(...measures.map(([, own]) => own));
  const [left, right] = measures.map(([digits, own]) => digits * 10n ** BigInt(decimals - own));
  return Number(left - right);
}

function compareTexts(operator, syntax, actual, named) {
  if (operator === "not") return !compareTexts("eq", syntax, actual, named);
  if (operator === "eq") {
    if (actual.length === 0) return named.includes("");
    return actual.some((text) => named.some((one) => one === text || orderOf(syntax, text, one) === 0));
  }
  const order = orderOf(syntax, actual[0] ?? "", named[0] ?? "");
  return { gt: order > 0, ge: order >= 0, lt: order < 0, le: order <= 0 }[operator];
}

/** Every script has its digits in runs of ten. */
function asciiDigit(digit) {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before++;
  return String(before % 10);
}

/** A currency's sign between digits stays, since 12€50 is not 1250. */
function withoutSign(text, sign) {
  const at = text.indexOf(sign);
  const [before, after] = [text.slice(0, at), text.slice(at + sign.length)];
  return at >= 0 && (after === "" || !/\d/.test(before)) ? before + after : text;
}

/** A number that is typed as the locale writes it, in plain spelling. */
function plainNumber(typed, { point, groups, signs }) {
  const ascii = typed
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/\s/g, " ")
    .replace("\u2212", "-");
  const text = signs.reduce(withoutSign, ascii.trim()).trim();
  const marked = text.replace(/[^-+\d]/g, (mark) => {
    if (mark === point || mark === "\u066b") return ".";
    return /[\s\u066c]/.test(mark) || groups.includes(mark === "'" ? "\u2019" : mark) ? "_" : "?";
  });
  return GROUPED_NUMBER.test(marked) ? marked.replaceAll("_", "") : text;
}

/** What saving would leave in one side of a condition. */
function sideTexts(side, syntax, read) {
  const field = side.name === undefined ? null : read(side.name);
  if (!field) return side.texts;
  // For unchanged text the server's reading counts: only it knows the property's type and format.
  if (side.shown && field.isUnchanged) return side.shown;
  const texts = side.local ? field.texts.map((text) => plainNumber(text, side.local)) : field.texts;
  return syntax !== "text" && texts.some((text) => !measureOf(syntax, text)) ? side.texts : texts;
}

function conditionHolds(condition, read) {
  if (condition.any) return condition.any.some((all) => conditionsHold(all, read));
  if (condition.is) {
    const named = sideTexts(condition.right, condition.as, read);
    const actual = sideTexts(condition.left, condition.as, read);
    return compareTexts(condition.is, condition.as, actual, named.length > 0 ? named : [""]);
  }
  const field = condition.name === undefined ? null : read(condition.name);
  if (!field) return condition.kept;
  if ("holds" in condition && field.isUnchanged) return condition.holds;
  return compareTexts("eq", field.type === "range" ? "number" : field.type, field.texts, condition.values);
}

/**
 * Whether all of the conditions hold. `read(name)` gives a field's `{ texts, type, isUnchanged }`, or null if it is
 * missing or not shown.
 */
export function conditionsHold(conditions, read) {
  return conditions.every((condition) => conditionHolds(condition, read));
}

/** The names of the fields that the conditions read. */
export function namesInConditions(conditions) {
  return conditions
    .flatMap(({ any, left, right, name }) => (any ? namesInConditions(any.flat()) : [name, left?.name, right?.name]))
    .filter(Boolean);
}
