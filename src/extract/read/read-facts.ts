import { basename } from "node:path";
import type { Analysis } from "../../analysis/analysis.js";
import { getTestedStrings } from "../../analysis/own-vocabulary.js";
import { findTieWithValue } from "../../analysis/ties/index.js";
import { getModuleFormat, isBareModule } from "../../edits/module-format.js";
import { toAlternation } from "../../edits/source-text.js";
import { getSpecifiers } from "../../edits/specifiers.js";
import { getEnum, type Enum } from "../../infer/values/enum.js";
import type { ValueSet } from "../../infer/values/value-set.js";
import { soleLiteral } from "../../infer/values/value.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { isInstalledPath, isTestFile } from "../../shared/paths.js";
import { looksLikeMember } from "../../summary/name-hints.js";
import type { Site } from "../../summary/sites.js";
import { getStart } from "../../summary/syntax.js";
import type { Term } from "../../summary/terms.js";
import { getRawComparisons, mayBeValue } from "./comparisons.js";
import { describeEnum, getTopLevelEnums, getUnions } from "./declarations.js";
import {
  getPlaceKey,
  SCRIPT_NAME,
  type Contents,
  type FileFacts,
  type KnownEnum,
  type Location,
  type Use,
} from "./facts.js";
import { getLoadedFolders } from "./loaded-folders.js";
import { LocationResolver } from "./locations.js";
import { collectWrites } from "./writes.js";

const TOOL_CONFIG = /^(?:\.|(?:gulp|grunt)file\b|(?!app\.)[\w-]+(?:\.\w+)?\.(?:conf|config|setup)\.)/i;

/** Nothing for a file that nests too deeply. */
export function readFacts(analysis: Analysis, missingParser: string | undefined): FileFacts | undefined {
  const { summary, evaluator, sites } = analysis;
  if (!summary) return undefined;
  const { scope } = summary.exports;
  const { path, isTypeScript } = scope.file;
  const locations = new LocationResolver(analysis);
  const enums = new Map<Enum, KnownEnum | undefined>();
  const getEnumId = (source: Enum): string | undefined =>
    (enums.has(source) ? enums : enums.set(source, describeEnum(source))).get(source)?.id;
  const topLevel = getTopLevelEnums(evaluator, summary.exports);
  const givesType = ({ traits: { name = "" } }: Enum): boolean =>
    new RegExp(String.raw`(?:keyof |<)typeof ${toAlternation([name])}[\]>]`).test(analysis.file.text);
  for (const source of topLevel) if (source.traits.isEvident || givesType(source)) getEnumId(source);

  function createMemberUse(role: Use["role"], location: Location, term: Term): Use | undefined {
    const literal = looksLikeMember(term) ? soleLiteral(analysis.evaluate(term)) : undefined;
    const source = literal && getEnum(literal);
    const enumId = source && getEnumId(source);
    return enumId === undefined
      ? undefined
      : { role, value: String(literal?.value), location, path, start: undefined, enumId };
  }

  const uses: Use[] = [];
  const tested = new Set<Site>();
  for (const { value, node, site, isOwn } of getRawComparisons(analysis)) {
    uses.push({
      role: "test",
      value,
      location: locations.resolve(site.subject.term),
      path,
      start: getStart(node),
      looksExternal: !isOwn,
    });
    tested.add(site);
  }
  for (const site of sites.comparisons)
    for (const { term } of site.candidates) {
      const use =
        term.kind === "member" ? createMemberUse("test", locations.resolve(site.subject.term), term) : undefined;
      if (use) uses.push(use);
      if (use) tested.add(site);
    }
  const contents = [...tested].flatMap((site): Contents[] => {
    const set = analysis.getSubjectSet(site);
    const ties = getTestedStrings(analysis, site).flatMap((value) => findTieWithValue(analysis, site, value) ?? []);
    const enumIds = unique([...set.enums, ...ties.map((tie) => tie.enum)]).flatMap((each) => getEnumId(each) ?? []);
    return set.isKnown || enumIds.length > 0
      ? [
          {
            location: locations.resolve(site.subject.term),
            literals: getLiterals(set),
            isClosed: set.isClosed,
            enumIds,
          },
        ]
      : [];
  });

  const flows: FileFacts["flows"] = [];
  const writes = collectWrites(analysis, locations);
  const takers = groupBy(writes, ({ term }) => (term.kind === "name" ? locations.resolve(term).key : undefined));
  // The fields of `options` are a package's if it only goes to one, as in `draw(options)`.
  const isOnlyPassedToPackage = ({ key }: Location): boolean =>
    takers.get(key.slice(0, key.lastIndexOf(".")))?.every(({ to }) => to.isExternal) === true;
  for (const { to, term } of writes) {
    if (term.kind === "literal") {
      const { value, start } = term;
      const location = isOnlyPassedToPackage(to) ? { ...to, isExternal: true } : to;
      if (typeof value === "string" && mayBeValue(value)) uses.push({ role: "write", value, location, path, start });
      continue;
    }
    const use = term.kind === "member" ? createMemberUse("write", to, term) : undefined;
    if (use) uses.push(use);
    else if (!to.isExternal) flows.push([to, locations.resolve(term)]);
  }

  const [format, imports] = [getModuleFormat(analysis), getSpecifiers(analysis)];
  const isAuxiliary = isTestFile(analysis.file.cwd, path) || TOOL_CONFIG.test(basename(path));
  const aliases = isTypeScript ? (analysis.file.text.match(/(?<=^[ \t]+type )\w+(?= *=)/gm) ?? []) : [];
  return {
    path,
    format,
    isBare: format === "module" && isBareModule(analysis),
    scriptNames: [...sites.strings.keys()].flatMap((term) =>
      term.kind === "literal" && !imports.includes(String(term.value))
        ? (String(term.value).match(SCRIPT_NAME) ?? [])
        : [],
    ),
    isTypeScript,
    isEmpty: analysis.file.program.body.length === 0,
    uses: isAuxiliary ? uses.map((use) => ({ ...use, isAuxiliary })) : uses,
    contents,
    flows,
    enums: [...enums.values()].filter((known) => known !== undefined),
    enumStarts: topLevel.flatMap(({ traits }) => traits.place?.start ?? []),
    unions: isTypeScript ? getUnions(analysis) : [],
    names: [...(scope.variables?.keys() ?? []), ...(scope.types?.keys() ?? []), ...aliases],
    typeAndValueNames: [...(scope.variables?.values() ?? [])].flatMap(({ name, isImport, writes }) =>
      scope.types?.has(name) && (!isImport || writes.length > 1) ? [name] : [],
    ),
    imports,
    namespaceImports: getNamespaceImports(analysis),
    loadedFolders: getLoadedFolders(analysis),
    missingParser,
  };
}

function getLiterals({ value: atoms }: ValueSet): Contents["literals"] {
  return atoms.flatMap((atom) => {
    if (atom.kind !== "literal" || typeof atom.value !== "string" || atom.member) return [];
    const { value, file, start, declared } = atom;
    if (!file || isInstalledPath(file.path)) return [];
    // A string in a comment has no offset.
    return [{ value, place: start === undefined ? "" : getPlaceKey(file.path, start), isDeclared: declared }];
  });
}

function getNamespaceImports({ sites, summary }: Analysis): string[] {
  const mocked = sites.calls.flatMap(({ name, call: { args } }) =>
    /^(?:mock|doMock|unstable_mockModule)$/.test(name) && args[0]?.kind === "literal" ? [String(args[0].value)] : [],
  );
  const handedOn = [...(summary?.exports.scope.variables?.values() ?? [])].flatMap(({ name, writes: [first] }) => {
    const isWhole = (): boolean =>
      sites.references.some((use) => use.name === name && !use.path && use.role !== "type");
    return first?.kind === "module" && isWhole() ? [first.specifier] : [];
  });
  return [...mocked, ...handedOn];
}
