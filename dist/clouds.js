export * from "./clouds/index.js";
