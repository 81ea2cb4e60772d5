import { defineClientComponent, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "../../src/theme/site.css";
import "../../src/theme/widgets.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      "Playground",
      defineClientComponent(() => import("../../src/playground/playground.tsx")),
    );
  },
} satisfies Theme;
