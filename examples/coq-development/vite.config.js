import bantam from "@bantam/unplugin/vite";

export default { build: { ssr: "src/main.js" }, plugins: [bantam({ proofs: "require" })] };
