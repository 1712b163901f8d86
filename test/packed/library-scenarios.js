// Code for real-libraries.test.js. In each scenario `read` gives what the library makes of `input`.
// With `isOpen`, the model is meant to know less than the library does.

const ROLES = '["admin", "member"]';

const mongoose = (options, after = "") => ({
  setup: `import mongoose from "mongoose";
    const schema = new mongoose.Schema({ role: { type: String, enum: ${ROLES}, ${options} } });
    ${after}
    const User = mongoose.model("User", schema, null, { overwriteModels: true });`,
  read: "const user = new User({ role: input }); await user.validate(); return user.role;",
});

const sequelize = (attribute) => ({
  setup: `import { DataTypes, Model, Sequelize } from "sequelize";
    const sequelize = new Sequelize({ dialect: "mysql", dialectModule: {}, typeValidation: true });
    sequelize.query = async (_, { instance }) => [instance, 1];
    class User extends Model {}
    User.init({ role: ${attribute} }, { sequelize });`,
  read: "return (await User.create({ role: input })).role;",
});

/** The driver stands for a database that holds only what the column lists. */
const drizzle = (column) => ({
  setup: `import { eq } from "drizzle-orm";
    import { pgEnum, pgTable, text } from "drizzle-orm/pg-core";
    import { drizzle } from "drizzle-orm/pg-proxy";
    const users = pgTable("users", { role: ${column} });
    const db = drizzle(async (_, [value]) => ({ rows: users.role.enumValues.includes(value) ? [[value]] : [] }));`,
  read: "const [user] = await db.select().from(users).where(eq(users.role, input)); return user.role;",
});

const joi = (field) => ({
  setup: `import Joi from "joi"; const schema = Joi.object({ role: ${field} });`,
  read: "return Joi.attempt({ role: input }, schema).role;",
});

const yup = (field, method = "validateSync") => ({
  setup: `import { object, string } from "yup"; const schema = object({ role: ${field} });`,
  read: `return schema.${method}({ role: input }).role;`,
});

const valibot = (field) => ({
  setup: `import * as v from "valibot"; const schema = v.object({ role: ${field} });`,
  read: "return v.parse(schema, { role: input }).role;",
});

const commander = (more) => ({
  setup: 'import { Command, Option } from "commander";',
  read: `const program = new Command().exitOverride().configureOutput({ writeErr() {} });
    program.addOption(new Option("-r, --user-role <name>").choices(${ROLES})${more});
    program.parse(input ? ["--user-role", input] : [], { from: "user" });
    return program.opts().userRole;`,
});

const yargs = (settings, more = "") => ({
  setup: 'import yargs from "yargs";',
  read: `return yargs(input ? ["--user-role", input] : []).fail(false)
    .option("user-role", { choices: ${ROLES}, ${settings} })${more}.parseSync().userRole;`,
});

const open = (scenario) => ({ ...scenario, isOpen: true });

export const SCHEMAS = {
  mongoose: [
    mongoose(""),
    mongoose("trim: true"),
    open(mongoose("get: (role) => role.toUpperCase()")),
    open(mongoose("", 'schema.path("role").enum("amdin");')),
    mongoose("", 'schema.add({ role: { type: String, enum: ["admin", "guest"] } });'),
  ],
  sequelize: [
    sequelize(`DataTypes.ENUM(...${ROLES})`),
    sequelize(`{ type: DataTypes.ENUM, values: ${ROLES} }`),
    sequelize(`{ type: DataTypes.STRING, validate: { isIn: [${ROLES}] } }`),
    open(sequelize(`{ type: DataTypes.STRING, values: ${ROLES} }`)),
    open(sequelize(`{ type: DataTypes.ENUM(${ROLES}), get() { return this.getDataValue("role")?.toUpperCase(); } }`)),
  ],
  drizzle: [drizzle(`pgEnum("role", ${ROLES})("role").notNull()`), drizzle(`text({ enum: ${ROLES} })`)],
  joi: [
    joi(`Joi.string().valid(...${ROLES})`),
    joi(`Joi.string().allow("ADMIN").valid("admin").valid("member").default("amdin")`),
    joi(`Joi.string().valid(...${ROLES}).lowercase().failover("amdin")`),
    open(joi(`Joi.string().allow(...${ROLES})`)),
    open(joi(`Joi.string().valid(...${ROLES}).insensitive().prefs({ convert: false })`)),
  ],
  yup: [
    yup(`string().oneOf(${ROLES}).default("amdin")`),
    yup(`string().oneOf(${ROLES}).oneOf(["ADMIN"])`),
    yup(`string().lowercase().oneOf(${ROLES})`),
    open(yup(`string().oneOf(${ROLES})`, "cast")),
  ],
  valibot: [
    valibot(`v.optional(v.picklist(${ROLES}), "amdin")`),
    valibot(`v.fallback(v.picklist(${ROLES}), "amdin")`),
    valibot(`v.pipe(v.string(), v.toLowerCase(), v.picklist(${ROLES}), v.nonEmpty())`),
    open(valibot(`v.pipe(v.picklist(${ROLES}), v.toUpperCase())`)),
  ],
  commander: [commander(""), commander('.default("amdin")'), open(commander(".argParser((text) => text)"))],
  yargs: [
    yargs(""),
    yargs('default: "amdin"'),
    open(yargs("", ".middleware((argv) => ({ userRole: argv.userRole?.toUpperCase() }))")),
  ],
};

/** Each makes a server on which `answer(request)` is the body of every response. */
export const SERVERS = {
  express: (answer) => `import express from "express";
    const router = express.Router().use((req, res, next) => next(new Error()));
    export default express().use(router).use((error, req, res, next) => res.json(${answer("req")})).listen(0, "127.0.0.1");`,
  koa: (answer) => `import Router from "@koa/router";
    import Koa from "koa";
    const router = new Router().all("/", (ctx) => { ctx.body = ${answer("ctx")}; });
    export default new Koa().use(router.routes()).listen(0, "127.0.0.1");`,
  fastify: (answer) => `import Fastify from "fastify";
    const app = Fastify().all("/", async (request) => ${answer("request")});
    await app.listen({ port: 0, host: "127.0.0.1" });
    export default app.server;`,
};

const JEST = ["expect(role).toBe(?)", "expect(role).not.toEqual(?)", "expect([role]).toContain(?)"];
const CHAI = [
  "expect(role).to.equal(?)",
  "expect(role).not.to.be.oneOf([?])",
  'expect({ role }).to.have.property("role", ?)',
];

/** `?` stands for a string. */
export const ASSERTIONS = {
  jest: { setup: 'import { expect } from "expect";', forms: [...JEST, "expect({ role }).toMatchObject({ role: ? })"] },
  vitest: {
    setup: `import { JestChaiExpect } from "@vitest/expect";
      import * as chai from "chai";
      globalThis.expect = chai.use(JestChaiExpect).expect;`,
    forms: [...JEST, ...CHAI],
  },
  chai: {
    setup: 'import { assert, expect, should } from "chai"; should();',
    forms: [...CHAI, "role.should.equal(?)", "assert.notEqual(role, ?)", "assert.include([role], ?)"],
  },
  "node:assert": {
    setup: 'import assert from "node:assert";',
    forms: [
      "assert.equal(role, ?)",
      "assert.notStrictEqual(?, role)",
      "assert.strict.deepEqual({ role }, { role: ? })",
    ],
  },
};
