module.exports = require('hexmill/h3/legacy');
