import bantam from "@bantam/unplugin/vite";
import { defineConfig } from "vite";

export default defineConfig({ base: "./", plugins: [bantam()] });
