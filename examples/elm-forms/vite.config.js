import bantam from "@bantam/unplugin/vite";

export default { plugins: [bantam({ proofs: "require" })] };
