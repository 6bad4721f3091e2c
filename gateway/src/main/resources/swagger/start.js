SwaggerUIBundle({
  url: "/agent-api-openapi.yaml",
  dom_id: "#swagger-ui",
  deepLinking: true,
  validatorUrl: null,
});
