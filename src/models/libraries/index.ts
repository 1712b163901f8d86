import type { Model } from "../dsl/description.js";
import { keyMirror } from "./key-mirror.js";
import { propTypes } from "./prop-types.js";
import { react } from "./react.js";
import { runTimeEnums } from "./run-time-enums.js";
import { commander } from "./schemas/commander.js";
import { drizzle } from "./schemas/drizzle.js";
import { joi } from "./schemas/joi.js";
import { mongoose } from "./schemas/mongoose.js";
import { prisma } from "./schemas/prisma.js";
import { sequelize } from "./schemas/sequelize.js";
import { valibot } from "./schemas/valibot.js";
import { yargs } from "./schemas/yargs.js";
import { yup } from "./schemas/yup.js";
import { express } from "./servers/express.js";
import { fastify } from "./servers/fastify.js";
import { koa } from "./servers/koa.js";
import { lit } from "./stores/lit.js";
import { pinia } from "./stores/pinia.js";
import { reduxToolkit } from "./stores/redux-toolkit.js";
import { vuex } from "./stores/vuex.js";
import { zustand } from "./stores/zustand.js";
import { svelte } from "./svelte.js";
import { chai } from "./testing/chai.js";
import { jest } from "./testing/jest.js";
import { nodeAssert } from "./testing/node-assert.js";
import { vueComponents } from "./vue-components.js";
import { vue } from "./vue.js";
import { zod } from "./zod.js";

export const LIBRARIES: Model[] = [
  ...[keyMirror, propTypes, react, runTimeEnums, svelte, vue, vueComponents, zod],
  ...[commander, drizzle, joi, mongoose, prisma, sequelize, valibot, yargs, yup],
  ...[express, fastify, koa],
  ...[lit, pinia, reduxToolkit, vuex, zustand],
  ...[chai, jest, nodeAssert],
];
