paths:
  /api/atlas:
    get:
      tags: [Spectating]
      operationId: getAtlas
      summary: The sprites and glyphs that this arena's boards are drawn with
      security: []
      responses:
        "200":
          description: The atlas, with any colour key already made clear.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Atlas"}
components:
  schemas:
    Atlas:
      type: object
      required: [formatVersion, cell, glyphs, sprites, png]
      properties:
        formatVersion: {type: integer, example: 1}
        cell: {type: integer, description: The side of a cell in pixels.}
        glyphs: {type: string, description: "The characters of the first cells, in reading order."}
        sprites:
          description: Each sprite's `[column, row]`, by its name.
          type: object
          additionalProperties: {type: array, items: {type: integer}}
        png: {type: string, format: byte}
