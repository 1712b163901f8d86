import { unknown } from "../../../infer/values/shape.js";
import { isPlatformValue, type Value } from "../../../infer/values/value.js";
import { each, type Model, type Properties, type Resolve } from "../../dsl/description.js";
import { callback, returns, typeAlias } from "../../dsl/functions.js";
import { list } from "../../dsl/values.js";
import { createListener, eventNames } from "./listeners.js";

const EVENTS: Properties = {
  ...each("keydown keyup keypress", "KeyboardEvent"),
  ...each(
    "pointerdown pointerup pointermove pointerover pointerout pointerenter pointerleave pointercancel",
    "PointerEvent",
  ),
  ...each("click dblclick doubleclick auxclick contextmenu wheel touchstart touchmove touchend", "UIEvent"),
  ...each("mousedown mouseup mousemove mouseover mouseout mouseenter mouseleave", "UIEvent"),
  ...each("focus blur focusin focusout input change submit paste dragstart dragover drop", "UIEvent"),
  fetch: "FetchEvent",
};

const LISTENERS = "addEventListener removeEventListener";
const domListener = createListener(eventNames("EventTarget"), EVENTS);

/** An object of unknown origin may have events of any name. */
const listener = (resolve: Resolve, receiver: Value): Value =>
  resolve(isPlatformValue(receiver) ? domListener : createListener(unknown, EVENTS));

const HANDLERS = Object.fromEntries(
  Object.entries(EVENTS).map(([name, event]) => [`on${name}`, (resolve: Resolve) => resolve(callback(event))]),
);

/** React's names and Preact's. */
const JSX_TYPES: Properties = {
  ...each("KeyboardEvent TargetedKeyboardEvent", typeAlias("KeyboardEvent")),
  ...each("PointerEvent TargetedPointerEvent", typeAlias("PointerEvent")),
  ...each("MouseEvent TargetedMouseEvent", typeAlias("UIEvent")),
  KeyboardEventHandler: typeAlias(callback("KeyboardEvent")),
  PointerEventHandler: typeAlias(callback("PointerEvent")),
  MouseEventHandler: typeAlias(callback("UIEvent")),
};

/** The events of the DOM, and the ways to listen for them. */
export const events: Model = {
  methods: {
    ...each(LISTENERS, listener),
    ...HANDLERS,
    composedPath: (resolve) => resolve(returns(list("PageElement"))),
  },
  bases: { KeyboardEvent: "UIEvent", PointerEvent: "UIEvent" },
  objects: {
    Global: {
      ...each(LISTENERS, domListener),
      // React's types declare this name for every file.
      React: "JSXTypes",
      KeyboardEvent: typeAlias("KeyboardEvent"),
      PointerEvent: typeAlias("PointerEvent"),
      ...each("MouseEvent FocusEvent TouchEvent DragEvent ClipboardEvent", typeAlias("UIEvent")),
      FetchEvent: typeAlias("FetchEvent"),
    },
    UIEvent: {
      ...each("target currentTarget relatedTarget", "PageElement"),
      ...each("dataTransfer clipboardData", "DataTransfer"),
    },
    DataTransfer: { files: "FileList" },
    KeyboardEvent: { nativeEvent: "KeyboardEvent" },
    FetchEvent: { request: "FetchRequest" },
    ...each('JSXTypes "react" "preact/compat"', JSX_TYPES),
    '"preact"': { ...JSX_TYPES, JSX: "JSXTypes" },
  },
};
