import type { Model } from "../../dsl/description.js";
import { express } from "./express.js";
import { fastify } from "./fastify.js";
import { koa } from "./koa.js";

export const SERVERS: Model[] = [express, fastify, koa];
