import { each, type Family } from "../../dsl/description.js";
import { returns, typeAlias } from "../../dsl/functions.js";
import { closedList, openList } from "../../dsl/matchers.js";

const platforms = closedList({
  what: "a platform of Node",
  values: "aix android darwin freebsd linux openbsd sunos win32",
  // Other ports, and what the shims of bundlers give.
  rare: "cygwin dragonfly dragonflybsd haiku ios netbsd openharmony os390 os400 zos browser emscripten wasi",
  confusions: {
    ...each("windows windows_nt win win64 mingw msys", "win32"),
    ...each("mac macos macosx osx", "darwin"),
    ...each("ubuntu debian alpine", "linux"),
    solaris: "sunos",
  },
});

/** Whatever `uname` says. */
const systems = openList({
  what: "a system that `os.type()` gives",
  values: "Darwin Linux Windows_NT",
  confusions: { ...each("windows win32", "Windows_NT"), ...each("mac macos osx", "Darwin") },
});

const clientHints = openList({
  what: "a platform that `userAgentData` gives",
  values: "Android iOS Linux macOS Windows",
  confusions: { ...each("mac macintel macintosh macosx osx darwin", "macOS"), ...each("win win32 win64", "Windows") },
});

const navigatorPlatforms = openList({
  what: "a value of `navigator.platform`",
  values: "iPad iPhone MacIntel Win32",
  rare: "iPod",
  confusions: { ...each("mac macos osx darwin", "MacIntel"), win: "Win32" },
});

export const os: Family = {
  summary: "`process.platform`, `os.platform()`, `os.type()` and the `platform` of a browser.",
  objects: {
    Navigator: { platform: navigatorPlatforms },
    UserAgentData: { platform: clientHints },
    Process: { platform: platforms },
    NodeJS: { Platform: typeAlias(platforms) },
    '"os"': { platform: returns(platforms), type: returns(systems) },
  },
};
