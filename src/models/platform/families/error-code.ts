import { getSystemErrorMap } from "node:util";
import { once } from "../../../shared/lazy.js";
import { words, type Family, type StringSet } from "../../dsl/description.js";
import { findCaseVariants, findConfusion, findTypos } from "../../dsl/matchers.js";

/** Node has no list of its own codes. These are the ones that programs handle. */
const NODE_CODES = `ENOTFOUND MODULE_NOT_FOUND ABORT_ERR ERR_MODULE_NOT_FOUND ERR_REQUIRE_ESM ERR_REQUIRE_ASYNC_MODULE
  ERR_PACKAGE_PATH_NOT_EXPORTED ERR_UNKNOWN_FILE_EXTENSION ERR_UNSUPPORTED_DIR_IMPORT ERR_INVALID_ARG_TYPE
  ERR_INVALID_ARG_VALUE ERR_INVALID_URL ERR_OUT_OF_RANGE ERR_STREAM_PREMATURE_CLOSE ERR_STREAM_DESTROYED
  ERR_HTTP_HEADERS_SENT ERR_SERVER_NOT_RUNNING`;

/** Real codes that are near misses of libuv's: those of DNS, of single systems, and of libraries such as npm. */
const LOOKALIKES = `ECANCELLED ETIMEOUT EBADFLAGS EBADHINTS EPFNOSUPPORT EOPNOTSUPP ENOTSUPP EBADFD ENOEXEC ENOLINK
  EREMOTE EFILE ENOLOCK ENOFILE ENOTFILE ENODIR ENOSPEC ENOTSET EPROTOCOL ENOCONN EINVALID`;

const CONFUSIONS = {
  eaccess: "EACCES",
  eexists: "EEXIST",
  enoexist: "ENOENT",
  enotexist: "ENOENT",
  enospace: "ENOSPC",
};

/** libuv's names are the same on every system, which `os.constants.errno` is not. */
const codes = once(() => [
  ...Array.from(getSystemErrorMap().values(), ([name]) => name).filter((name) => /^E(?!OF)/.test(name)),
  ...words(NODE_CODES),
]);

const errorCodes: StringSet = {
  isOpen: true,
  check(value) {
    if (codes().includes(value) || words(LOOKALIKES).includes(value)) return undefined;
    // Libraries have codes such as "module_not_found" of their own.
    const recased = value.includes("_") ? [] : findCaseVariants(value, codes());
    const suggestions = findConfusion(value, CONFUSIONS) ?? [...recased, ...findTypos(value, codes())];
    if (suggestions.length === 0) return undefined;
    const explanation = "It is one slip away from a code that is.";
    return { what: "an error code of Node", explanation, suggestions, isConceivable: true };
  },
};

export const errorCode: Family = {
  summary: "Near misses of Node's codes, in the `code` of an error.",
  objects: { Error: { code: errorCodes } },
};
