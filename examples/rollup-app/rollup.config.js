import bantam from "@bantam/unplugin/rollup";

export default { input: "src/main.js", output: { dir: "dist" }, plugins: [bantam()] };
