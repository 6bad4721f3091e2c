import { defineConfig } from "vitest/config";

const gateway = process.env.UNDERCROFT_URL ?? "http://127.0.0.1:8080";

export default defineConfig({
  // The content security policy allows no data: fonts or inline scripts.
  build: {
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        // Keycloak's pages use the fonts too, so their names hold no hash.
        assetFileNames: ({ names }) =>
          names[0]?.endsWith(".woff2") ? "fonts/[name][extname]" : "assets/[name]-[hash][extname]",
      },
    },
  },
  server: { proxy: { "/api": gateway, "/auth": gateway }, fs: { allow: [".."] } },
  test: { include: ["{src,scripts}/**/*.test.ts"], pool: "threads", isolate: false },
});
