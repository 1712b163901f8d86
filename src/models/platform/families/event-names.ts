// What the specifications' list of events lacks, and what people write by mistake.
import { each } from "../../dsl/description.js";
import type { Confusions } from "../../dsl/matchers.js";

/** Those of single browsers, old and new, and of Cordova, that resemble a standard one or are often misspelt. */
export const VENDOR_EVENTS = `mousewheel DOMMouseScroll gesturestart gesturechange gestureend touchleave dragexit search
  webkitfullscreenchange webkitfullscreenerror mozfullscreenchange mozfullscreenerror MSFullscreenChange
  MSFullscreenError webkitbeginfullscreen webkitendfullscreen webkitvisibilitychange mozvisibilitychange
  msvisibilitychange webkitpointerlockchange mozpointerlockchange webkitTransitionEnd oTransitionEnd otransitionend
  MSTransitionEnd msTransitionEnd webkitAnimationStart webkitAnimationEnd webkitAnimationIteration oAnimationEnd
  oanimationend MSAnimationEnd textinput propertychange beforecopy beforecut beforepaste addstream removestream
  beginEvent endEvent repeatEvent deviceready backbutton`;

export const DOM_CONFUSIONS: Confusions = {
  ...each("doubleclick dbclick", "dblclick"),
  mouseclick: "click",
  rightclick: "contextmenu",
  ...each("mousehover mousein", ["mouseenter", "mouseover"]),
  mouseexit: "mouseleave",
  ...each("keypressed keyrelease", ["keydown", "keyup"]),
  touchdown: "touchstart",
  touchup: "touchend",
  dragstop: "dragend",
  transitionended: "transitionend",
  animationended: "animationend",
  ...each("domcontentload domloaded documentloaded domcontentready", "DOMContentLoaded"),
  visibilitychanged: "visibilitychange",
  hashchanged: "hashchange",
  orientationchanged: "orientationchange",
  fullscreenchanged: "fullscreenchange",
  ...each("metadataloaded loadmetadata", "loadedmetadata"),
  unhandledpromiserejection: "unhandledrejection",
};

export const PROCESS_EVENTS = `beforeExit disconnect exit message multipleResolves rejectionHandled uncaughtException
  uncaughtExceptionMonitor unhandledRejection warning worker workerMessage newListener removeListener`;

export const PROCESS_CONFUSIONS: Confusions = {
  ...each("unhandledexception uncaughterror unhandlederror uncaughtexceptions", "uncaughtException"),
  ...each("uncaughtrejection unhandledpromiserejection unhandledrejections", "unhandledRejection"),
};

/** Of streams, sockets, servers, watchers, child processes and `readline`. */
export const NODE_EVENTS = `abort aborted change checkContinue checkExpectation clientError close connect connection
  continue data disconnect drain drop end error exit finish history information keylog keypress line listening lookup
  message open pause pipe prefinish readable ready request resize response resume secure secureConnect secureConnection
  session sessionError socket spawn stream timeout tlsClientError unpipe upgrade`;

export const NODE_CONFUSIONS: Confusions = {
  ...each("err errors", "error"),
  closed: "close",
  ended: "end",
  finished: "finish",
  exited: "exit",
  listen: "listening",
  connected: "connect",
};
