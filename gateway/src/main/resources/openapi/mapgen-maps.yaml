paths:
  /api/maps/preview:
    get:
      tags: [Maps]
      operationId: previewMap
      summary: A map, as `undercroft map` prints it
      description: Each parameter that `/api/maps/generators` lists may be given too, such as `fill=50` or `sample=ruins`.
      security: []
      parameters:
        - $ref: "#/components/parameters/MapGenerator"
        - $ref: "#/components/parameters/MapSeed"
        - $ref: "#/components/parameters/MapSize"
      responses:
        "200":
          description: The map.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MapPreview"}
        "400": {description: "The generator is unknown, or the size or a parameter cannot work."}
        "503": {description: "Too many previews are waiting, or this one was not ready within 10 seconds."}
  /api/maps/steps:
    get:
      tags: [Maps]
      operationId: getMapSteps
      summary: The same map, with the steps that made it and its distances
      security: []
      parameters:
        - $ref: "#/components/parameters/MapGenerator"
        - $ref: "#/components/parameters/MapSeed"
        - $ref: "#/components/parameters/MapSize"
      responses:
        "200":
          description: The map and its making.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MapMaking"}
        "400": {description: "The generator is unknown, or the size or a parameter cannot work."}
        "503": {description: "Too many previews are waiting, or this one was not ready within 10 seconds."}
  /api/maps/generators:
    get:
      tags: [Maps]
      operationId: listMapGenerators
      summary: The generators and their parameters
      security: []
      responses:
        "200":
          description: The generators.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/MapGeneratorList"}
components:
  parameters:
    MapGenerator: {name: generator, in: query, schema: {type: string, enum: [bsp, caves, wfc], default: bsp}}
    MapSeed: {name: seed, in: query, schema: {type: string, default: "1"}}
    MapSize: {name: size, in: query, description: Each side is from 16 to 500., schema: {type: string, default: 80x50}}
  schemas:
    MapPreview:
      type: object
      required: [generator, seed, width, height, rows]
      properties:
        generator: {type: string}
        seed: {type: string}
        width: {type: integer}
        height: {type: integer}
        rows:
          description: "`#` is wall, `.` floor, `+` door, `<` and `>` stairs."
          type: array
          items: {type: string}
    MapMaking:
      type: object
      required: [map, steps, distances]
      properties:
        map: {$ref: "#/components/schemas/MapPreview"}
        steps:
          description: Empty for a map of more than 20,000 tiles. In `rows`, `:` is a split and `?` is undecided.
          type: array
          items:
            type: object
            required: [caption, rows]
            properties:
              caption: {type: string}
              rows: {type: array, items: {type: string}}
        distances:
          description: Four-way steps from the stairs up, row by row; -1 for a wall.
          type: array
          items: {type: integer}
    MapParameter:
      type: object
      required: [name, description, usual, least, most, choices]
      properties:
        name: {type: string}
        description: {type: string}
        usual: {type: string}
        least: {type: integer}
        most: {type: integer}
        choices: {type: array, items: {type: string}, description: Empty for a number.}
    MapGeneratorList:
      type: object
      required: [minSide, maxSide, generators]
      properties:
        minSide: {type: integer}
        maxSide: {type: integer}
        generators:
          type: array
          items:
            type: object
            required: [name, parameters]
            properties:
              name: {type: string}
              parameters: {type: array, items: {$ref: "#/components/schemas/MapParameter"}}
