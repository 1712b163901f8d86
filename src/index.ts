export { plugin as default } from "../configs/plugin.js";
