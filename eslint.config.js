import js from "@eslint/js";
import typescript from "typescript-eslint";

const nodeGlobals = ["process", "fetch", "URL", "Buffer", "window", "document", "setTimeout"];

export default typescript.config(js.configs.recommended, ...typescript.configs.strict, {
  files: ["tests/**"],
  languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, "readonly"])) },
});
