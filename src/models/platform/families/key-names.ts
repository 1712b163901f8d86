// From the W3C's "UI Events KeyboardEvent key Values" and "code Values". The keys of remote controls, phones and IMEs
// are not listed: any name of the right form passes, unless it lies close to one of these.
import { each } from "../../dsl/description.js";
import type { Confusions } from "../../dsl/matchers.js";

/** The same as a `key` and as a `code`. */
export const SHARED_NAMES = `ArrowDown ArrowLeft ArrowRight ArrowUp Backspace CapsLock ContextMenu Delete End Enter
  Escape Home Insert NumLock PageDown PageUp Pause PrintScreen ScrollLock Tab Unidentified
  AudioVolumeDown AudioVolumeMute AudioVolumeUp MediaPlayPause MediaTrackNext MediaTrackPrevious`;

export const KEYS = "Alt AltGraph Control Dead Meta Process Shift";

/** Those of Internet Explorer, the first Edge, older Firefox and iOS, and real keys that resemble a common one. */
export const RARE_KEYS = `Add Apps Decimal Del Divide Down Esc Left Menu Multiply OS Right Scroll Separator Spacebar
  Subtract Up Win UIKeyInputDownArrow UIKeyInputEscape UIKeyInputLeftArrow UIKeyInputRightArrow UIKeyInputUpArrow
  Fn Hyper Super TV`;

export const CODES = `AltLeft AltRight Backquote Backslash BracketLeft BracketRight Comma ControlLeft ControlRight Equal
  IntlBackslash MetaLeft MetaRight Minus NumpadAdd NumpadComma NumpadDecimal NumpadDivide NumpadEnter NumpadEqual
  NumpadMultiply NumpadSubtract Period Quote Semicolon ShiftLeft ShiftRight Slash Space`;

export const RARE_CODES = "Fn OSLeft OSRight";

/** The character that each of these codes types on a US keyboard. */
export const CHARACTERS = {
  Space: " ",
  Backquote: "`",
  Backslash: "\\",
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Equal: "=",
  Minus: "-",
  Period: ".",
  Quote: "'",
  Semicolon: ";",
  Slash: "/",
};

const SHARED_CONFUSIONS: Confusions = {
  ...each("down downarrow arrowbottom", "ArrowDown"),
  ...each("left leftarrow", "ArrowLeft"),
  ...each("right rightarrow", "ArrowRight"),
  ...each("up uparrow arrowtop", "ArrowUp"),
  ...each("pgdn pgdown", "PageDown"),
  pgup: "PageUp",
  esc: "Escape",
  del: "Delete",
  ins: "Insert",
  return: "Enter",
};

export const KEY_CONFUSIONS: Confusions = {
  ...SHARED_CONFUSIONS,
  ...each("ctrl controlleft controlright", "Control"),
  ...each("cmd command windows metaleft metaright", "Meta"),
  ...each("option altleft altright", "Alt"),
  ...each("shiftleft shiftright", "Shift"),
  spacebar: " ",
  numpadenter: "Enter",
  ...each("plus numpadadd", "+"),
  numpadsubtract: "-",
  numpadmultiply: "*",
  numpaddivide: "/",
};

export const CODE_CONFUSIONS: Confusions = {
  ...SHARED_CONFUSIONS,
  ...each("ctrl control", ["ControlLeft", "ControlRight"]),
  ...each("cmd command meta", ["MetaLeft", "MetaRight"]),
  ...each("alt option", ["AltLeft", "AltRight"]),
  shift: ["ShiftLeft", "ShiftRight"],
  spacebar: "Space",
};
