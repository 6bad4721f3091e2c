/** Writes src/api/schema.d.ts from the OpenAPI document that the gateway serves. */
import { writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";

const document = new URL(
  "../../gateway/src/main/resources/agent-api-openapi.yaml",
  import.meta.url,
);
const types = await openapiTS(document, { defaultNonNullable: false, silent: true });
writeFileSync(new URL("../src/api/schema.d.ts", import.meta.url), astToString(types));
