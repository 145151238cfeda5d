// An override replaces every version of h3-js in a project, so this has the names of both 3 and 4.
const v4 = require('hexmill/h3');
const v3 = require('hexmill/h3/legacy');

/** @type {typeof import('./index.js').edgeLength} */
const edgeLength = (edgeOrRes, unit) => (isResolution(edgeOrRes) ? v3 : v4).edgeLength(edgeOrRes, unit);

/** @type {(value: unknown) => boolean} */
const isResolution = (value) => /^\d\d?$/.test(String(value));

module.exports = { ...v3, ...v4, edgeLength };
module.exports.default = module.exports;
