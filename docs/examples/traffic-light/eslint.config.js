export { default } from "eslint-plugin-collector/standard";
