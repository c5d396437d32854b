// Draws each light as a dot with a glow, in one WebGL call.

/** @typedef {{place: (view: import("./camera.js").View) => void, paint: (colours: Uint8Array) => void}} Painter */

// How far a glow reaches, in distances between neighbours.
const reach = 1.8;

const vertexShader = `
  attribute vec2 spot;
  attribute vec3 colour;
  uniform vec2 canvas;
  uniform float size;
  varying vec3 light;
  void main() {
    gl_Position = vec4((spot / canvas * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
    gl_PointSize = size;
    light = colour;
  }`;

const fragmentShader = `
  precision mediump float;
  uniform vec2 shape; // The sprite's radius and the dot's, in canvas pixels.
  varying vec3 light;
  void main() {
    float outward = length(gl_PointCoord - 0.5) * 2.0;
    float core = clamp(shape.y - outward * shape.x + 0.5, 0.0, 1.0);
    float glow = pow(max(1.0 - outward, 0.0), 3.0) * 0.4;
    float unlit = max(0.075 - max(light.r, max(light.g, light.b)), 0.0);
    gl_FragColor = vec4(mix(light * glow, light + unlit, core), 1.0);
  }`;

/** Null where the browser has no WebGL. @param {HTMLCanvasElement} canvas @returns {Painter | null} */
export function glowPainter(canvas) {
  const gl = canvas.getContext("webgl", { alpha: false, antialias: false, depth: false });
  if (!gl) return null;
  const program = compile(gl);
  const spots = attribute(gl, program, "spot", 2, gl.FLOAT);
  const lights = attribute(gl, program, "colour", 3, gl.UNSIGNED_BYTE);
  const minMax = gl.getExtension("EXT_blend_minmax");
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_COLOR);
  return {
    place(view) {
      const radius = Math.min(Math.max(view.pitch * reach, 1), gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1] / 2);
      // Side by side, glows add up as in the screen blend. Many behind one another would turn white, so there the brightest wins.
      gl.blendEquation(view.hasDepth && minMax ? minMax.MAX_EXT : gl.FUNC_ADD);
      gl.viewport(0, 0, canvas.width, canvas.height);
      gl.uniform2f(gl.getUniformLocation(program, "canvas"), canvas.width, canvas.height);
      gl.uniform1f(gl.getUniformLocation(program, "size"), radius * 2);
      gl.uniform2f(gl.getUniformLocation(program, "shape"), radius, Math.max(view.pitch * 0.3, 0.8));
      gl.bindBuffer(gl.ARRAY_BUFFER, spots);
      gl.bufferData(gl.ARRAY_BUFFER, view.spots, gl.DYNAMIC_DRAW);
    },
    paint(colours) {
      gl.bindBuffer(gl.ARRAY_BUFFER, lights);
      gl.bufferData(gl.ARRAY_BUFFER, colours, gl.STREAM_DRAW);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawArrays(gl.POINTS, 0, colours.length / 3);
    },
  };
}

/** @param {WebGLRenderingContext} gl */
function compile(gl) {
  const program = gl.createProgram();
  for (const [type, source] of /** @type {const} */ ([[gl.VERTEX_SHADER, vertexShader], [gl.FRAGMENT_SHADER, fragmentShader]])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

/** @param {WebGLRenderingContext} gl @param {WebGLProgram} program @param {string} name @param {number} size @param {number} type */
function attribute(gl, program, name, size, type) {
  const buffer = gl.createBuffer();
  const location = gl.getAttribLocation(program, name);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.enableVertexAttribArray(location);
  gl.vertexAttribPointer(location, size, type, true, 0, 0);
  return buffer;
}
