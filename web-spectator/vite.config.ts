import { defineConfig } from "vitest/config";

const gateway = process.env.UNDERCROFT_URL ?? "http://127.0.0.1:8080";

export default defineConfig({
  // The content security policy allows no data: fonts or inline scripts.
  build: { assetsInlineLimit: 0, modulePreload: { polyfill: false }, reportCompressedSize: false },
  server: { proxy: { "/api": gateway, "/auth": gateway }, fs: { allow: [".."] } },
  test: { include: ["{src,scripts}/**/*.test.ts"], pool: "threads", isolate: false },
});
