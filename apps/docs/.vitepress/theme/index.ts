import { defineClientComponent, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import "../../src/theme/site.css";
import "../../src/theme/widgets.css";

/** Each is loaded by the page that shows it, and by no other. */
const widgets = {
  Playground: () => import("../../src/playground/playground.tsx"),
  RankPicture: () => import("../../src/succinct/rank-picture.tsx"),
  TextSearch: () => import("../../src/succinct/text-search.tsx"),
};

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    for (const [name, load] of Object.entries(widgets)) app.component(name, defineClientComponent(load));
  },
} satisfies Theme;
