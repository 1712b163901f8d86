import { each, type Family } from "../../dsl/description.js";
import { returns, typeAlias } from "../../dsl/functions.js";
import { closedList } from "../../dsl/matchers.js";

const architectures = closedList({
  what: "an architecture of Node",
  values: "arm arm64 ia32 loong64 mips mipsel ppc64 riscv64 s390x x64",
  // Former and unofficial ports, and what the shims of bundlers give.
  rare: "ppc s390 x32 mips64 mips64el loongarch64 riscv32 sparc sparc64 wasm wasm32 javascript browser",
  confusions: {
    ...each("amd64 x86_64 x86-64", "x64"),
    ...each("x86 i386 i686", "ia32"),
    ...each("aarch64 armv8", "arm64"),
    ...each("arm32 armhf armv6 armv6l armv7 armv7l", "arm"),
    ppc64le: "ppc64",
  },
});

export const arch: Family = {
  summary: "`process.arch` and `os.arch()`.",
  objects: {
    Process: { arch: architectures },
    NodeJS: { Architecture: typeAlias(architectures) },
    '"os"': { arch: returns(architectures) },
  },
};
