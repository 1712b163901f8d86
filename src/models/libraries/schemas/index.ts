import type { Model } from "../../dsl/description.js";
import { commander } from "./commander.js";
import { drizzle } from "./drizzle.js";
import { joi } from "./joi.js";
import { mongoose } from "./mongoose.js";
import { prisma } from "./prisma.js";
import { sequelize } from "./sequelize.js";
import { valibot } from "./valibot.js";
import { yargs } from "./yargs.js";
import { yup } from "./yup.js";

export const SCHEMAS: Model[] = [commander, drizzle, joi, mongoose, prisma, sequelize, valibot, yargs, yup];
