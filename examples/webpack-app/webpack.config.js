import bantam from "@bantam/unplugin/webpack";

export default { mode: "production", entry: "./src/main.js", plugins: [bantam()] };
