// Strings that real packages have renamed or removed, each beside the one that the installed version has.
import { expect, test } from "vitest";
import { eslintIn, installedProject } from "./projects.js";

const CONFIG = 'import collector from "eslint-plugin-collector"; export default [collector.configs.recommended];';

const UPGRADES = [
  {
    spec: "discord13@npm:discord.js@13.17.1",
    named: "discord.js 13.17.1",
    strings: ["voice", "GUILD_VOICE"],
    code: (text) => `const { Client } = require("discord13");
      new Client({ intents: [] }).on("guildCreate", (guild) => guild.channels.cache.filter((room) => room.type === "${text}"));`,
  },
  {
    spec: "discord.js@14.28.1",
    named: "discord.js 14.28.1",
    strings: ["MANAGE_EMOJIS", "ViewChannel"],
    code: (text) => `const { Client } = require("discord.js");
      new Client({ intents: [] }).on("interactionCreate", (call) => call.memberPermissions?.has(["${text}"]));`,
  },
  {
    spec: "electron@33.4.11",
    named: "electron 33.4.11",
    strings: ["new-window", "will-navigate"],
    code: (text) => `const { BrowserWindow } = require("electron");
      new BrowserWindow().webContents.on("${text}", () => {});`,
  },
  {
    spec: "@tanstack/react-query@5.108.9",
    named: "@tanstack/react-query 5.108.9",
    strings: ["loading", "pending"],
    code: (text) => `const { useMutation } = require("@tanstack/react-query");
      exports.useIsBusy = () => useMutation({}).status === "${text}";`,
  },
  {
    spec: "stripe@23.4.0",
    named: "stripe 23.4.0",
    strings: ["customer.subscriptions.updated", "customer.subscription.updated"],
    code: (text) => `exports.is = (body) => require("stripe")("key").webhooks.constructEvent(body).type === "${text}";`,
  },
  {
    spec: "stripe14@npm:stripe@14.25.0",
    named: "stripe 14.25.0",
    strings: ["order.payment_succeeded", "invoice.paid"],
    code: (text) => `const { Stripe } = require("stripe14");
      exports.is = (body) => new Stripe("key").webhooks.constructEvent(body).type === "${text}";`,
  },
];

test("a stale string is reported with its package's version, and the present one is not", async () => {
  const files = UPGRADES.flatMap(({ strings: [stale, present], code }, at) => [
    [`stale-${at}.cjs`, code(stale)],
    [`present-${at}.cjs`, code(present)],
  ]);
  const packages = ["--legacy-peer-deps", "eslint@10", ...UPGRADES.map(({ spec }) => spec)];
  const eslint = eslintIn(
    await installedProject(packages, { "eslint.config.js": CONFIG, ...Object.fromEntries(files) }),
  );
  const messagesIn = async (file) => (await eslint.lintFiles([file]))[0].messages.map(({ message }) => message);
  for (const [at, { named }] of UPGRADES.entries()) {
    expect(await messagesIn(`stale-${at}.cjs`)).toEqual([expect.stringContaining(`declared by ${named}`)]);
    expect(await messagesIn(`present-${at}.cjs`)).toEqual([]);
  }
});
